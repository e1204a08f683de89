package dev.bezel.menu;

import dev.bezel.probe.Part;
import dev.bezel.probe.Parts;
import dev.bezel.state.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lists a menu's parts: its rows, then its Back row and its PIN prompt where it has those. */
record MenuParts(Menu menu, Value<String> title, RowFocus focus, MenuEnds ends) {
    /** {@code backRow} is the name of the Back row, if there is one. */
    Parts list(Optional<String> backRow, boolean hasLock, boolean locked, boolean inSubmenu) {
        List<Part> parts = new ArrayList<>();
        for (Rows.Row row : focus.rows()) {
            int index = parts.size();
            Part part = partFor(row);
            parts.add(
                    row.isVisible(widget -> widget.visible().get())
                            ? part.shownBy(() -> show(index, false))
                            : part.as(Part.Kind.HIDDEN));
        }
        int current = ends.isOnBackRow() && backRow.isPresent() ? parts.size() : focus.index();
        backRow.ifPresent(name -> parts.add(Part.of(name, Part.Kind.PLAIN, menu).shownBy(() -> show(0, true))));
        if (hasLock) {
            current = locked ? parts.size() : current;
            parts.add(Part.of("PIN", Part.Kind.PLAIN, menu).shownBy(() -> menu.showItself(false)));
        }
        return new Parts(title.get(), parts, current, inSubmenu, ends.areJoined());
    }

    private Part partFor(Rows.Row row) {
        if (!(row.widget() instanceof MenuItem item)) {
            return Part.of(row.entry().toString(), Part.Kind.GROUP, row.widget());
        }
        Part part = item.part();
        if (row.entry() instanceof Menu submenu) {
            part = Part.of(part.name(), Part.Kind.INNER, submenu).openedBy(part.open());
        }
        return part.opens() && !row.entry().enabled().get() ? part.as(Part.Kind.DISABLED) : part;
    }

    private void show(int index, boolean onBackRow) {
        menu.showItself(true);
        focus.moveTo(index);
        ends.setOnBackRow(onBackRow);
    }
}
