package dev.bezel.walk;

import dev.bezel.probe.LayoutRecord;
import dev.bezel.probe.Part;
import dev.bezel.probe.Parts;
import dev.bezel.probe.Placed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Gathers the parts inside a widget, through rows, columns and any other containers that have none of their own. */
final class PartList {
    private final LayoutRecord layout;
    private final List<Part> list = new ArrayList<>();
    private String title = "";
    private int current = -1;
    private boolean entered;

    /** Set once a part has come that the focus never gets past. */
    private boolean blocked;

    private PartList(LayoutRecord layout) {
        this.layout = layout;
    }

    static Parts inside(Placed root, LayoutRecord layout) {
        PartList found = new PartList(layout);
        found.add(root, UnaryOperator.identity(), true);
        return new Parts(found.title, found.list, found.current, found.entered, found.blocked);
    }

    /** {@code reach} adds what it takes to get the focus to the widget. */
    private void add(Placed at, UnaryOperator<Part> reach, boolean hasFocus) {
        Optional<Supplier<Parts>> own = layout.partsOf(at.widget());
        List<Placed> children = at.children();
        if (own.isPresent()) {
            addAll(own.get().get(), reach, hasFocus);
        } else if (at.takesFocus() && children.stream().noneMatch(Placed::isFocusable)) {
            addAll(Parts.of(Part.of(at.widget().toString(), Part.Kind.PLAIN, at.widget())), reach, hasFocus);
        } else {
            int chosen = at.chosen();
            for (int i = 0; i < children.size(); i++) {
                UnaryOperator<Part> inner = reachOfChild(at, i);
                add(children.get(i), part -> reach.apply(inner.apply(part)), hasFocus && i == chosen);
            }
        }
    }

    private void addAll(Parts parts, UnaryOperator<Part> reach, boolean hasFocus) {
        title = title.isEmpty() ? parts.title() : title;
        if (hasFocus && parts.current() >= 0 && parts.current() < parts.list().size()) {
            current = list.size() + parts.current();
            entered = parts.entered();
        }
        for (Part part : parts.list()) {
            list.add(
                    part.kind() == Part.Kind.HIDDEN
                            ? part
                            : blocked ? part.as(Part.Kind.UNREACHABLE) : reach.apply(part));
        }
        blocked |= parts.keepsFocus();
    }

    private static UnaryOperator<Part> reachOfChild(Placed parent, int child) {
        if (!parent.dictatesFocus()) {
            return part -> part.shownBy(() -> parent.choose(child));
        }
        if (child == parent.chosen()) {
            return UnaryOperator.identity();
        }
        return part -> part.as(parent.fixesFocus() ? Part.Kind.UNREACHABLE : Part.Kind.UNFOCUSED);
    }
}
