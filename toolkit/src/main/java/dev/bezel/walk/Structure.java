package dev.bezel.walk;

import dev.bezel.probe.LayoutRecord;
import dev.bezel.probe.Part;
import dev.bezel.probe.Parts;
import dev.bezel.probe.Placed;
import dev.bezel.widget.Widget;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * An app's current screen as a tree of {@linkplain Part parts}, and the moving of the focus through that tree. No key
 * is pressed, so no action runs. Only the UI's thread may use it.
 */
public final class Structure {
    private final Screens screens;
    private LayoutRecord layout;

    public Structure(Screens screens) {
        this.screens = screens;
        this.layout = LayoutRecord.of(screens::layOut);
        layout.top().takeLead();
    }

    public Widget top() {
        List<Widget> stack = screens.stack();
        return stack.get(stack.size() - 1);
    }

    /** Returns the current screen's title, or an empty text. */
    public String title() {
        return partsOf(top()).title();
    }

    /** Returns the way from the current screen to the focus. */
    public List<Step> position() {
        return positionIn(top());
    }

    /** Goes as far along a way from the current screen as it can, and returns the part at its end if it got there. */
    public Optional<Part> follow(List<Step> way) {
        return follow(top(), way);
    }

    /** Opens what a part leads to, and returns that. */
    public Object open(Part part) {
        part.open().run();
        layOut();
        return part.opensScreen() ? top() : part.widget();
    }

    public void show(Part part) {
        part.show().run();
        layOut();
    }

    /** Leaves the submenus and tabs that the focus is in, and puts it on the first part inside a shown widget. */
    public void rewind(Object root) {
        Parts parts = partsOf(root);
        if (parts.current() >= 0
                && parts.entered()
                && parts.list().get(parts.current()).opens()) {
            rewind(parts.list().get(parts.current()).widget());
        }
        parts.list().stream().filter(Part::canBeShown).findFirst().ifPresent(this::show);
    }

    /** Returns the named screen with this name, as a part. */
    public Optional<Part> named(String name) {
        return screens.named().stream()
                .filter(named -> named.name().equals(name))
                .findFirst()
                .map(named -> partFor(named, Part.Kind.NAMED));
    }

    /**
     * Returns the parts inside a shown widget. An action that has the name of a named screen is taken to open that.
     * The first screen also has every named screen and every alarm as a part, after its own.
     */
    public Parts partsOf(Object root) {
        Parts own = find(root)
                .map(placed -> PartList.inside(placed, layout))
                .orElseGet(() -> new Parts("", List.of(), -1, false, false));
        List<Part> all = new ArrayList<>(own.list());
        all.replaceAll(part -> part.kind() != Part.Kind.ACTION
                ? part
                : named(part.name())
                        .map(screen -> part.as(Part.Kind.NAMED).openedBy(screen.open()))
                        .orElse(part));
        if (root.equals(screens.stack().get(0))) {
            screens.named().forEach(named -> all.add(partFor(named, Part.Kind.NAMED)));
            screens.alarms().forEach(alarm -> all.add(partFor(alarm, Part.Kind.SCREEN)));
        }
        return new Parts(own.title(), all, own.current(), own.entered(), own.keepsFocus());
    }

    void layOut() {
        layout = LayoutRecord.of(screens::layOut);
    }

    List<Step> positionIn(Object root) {
        List<Step> way = new ArrayList<>();
        Parts parts = partsOf(root);
        while (parts.current() >= 0) {
            Part part = parts.list().get(parts.current());
            boolean entered = parts.entered() && part.opens();
            way.add(new Step(part.name(), part.kind(), parts.current(), entered));
            if (!entered) {
                break;
            }
            parts = partsOf(part.widget());
        }
        return way;
    }

    Optional<Part> follow(Object root, List<Step> way) {
        Object inside = root;
        Optional<Part> reached = Optional.empty();
        for (Step step : way) {
            List<Part> parts = partsOf(inside).list();
            OptionalInt index = step.indexIn(parts);
            if (index.isEmpty()) {
                return Optional.empty();
            }
            Part part = parts.get(index.getAsInt());
            show(part);
            if (step.entered()) {
                if (!part.opens() || part.kind() != step.kind()) {
                    return Optional.empty();
                }
                inside = open(part);
            }
            reached = Optional.of(part);
        }
        return reached;
    }

    Optional<Placed> find(Object widget) {
        return find(layout.top(), widget);
    }

    /** Returns a shown widget and those inside it, without the insides of any that has parts. */
    List<Placed> looseWidgets(Object root) {
        List<Placed> found = new ArrayList<>(find(root).stream().toList());
        for (int i = 0; i < found.size(); i++) {
            if (layout.partsOf(found.get(i).widget()).isEmpty()) {
                found.addAll(i + 1, found.get(i).children());
            }
        }
        return found;
    }

    Optional<String> textOf(Placed placed) {
        return layout.textOf(placed.widget());
    }

    private Part partFor(Screens.Named named, Part.Kind kind) {
        return Part.of(named.name(), kind, named.name())
                .openedBy(() ->
                        screens.open(Objects.requireNonNull(named.screen().get(), "A named screen cannot be null")));
    }

    private static Optional<Placed> find(Placed at, Object widget) {
        if (at.widget().equals(widget)) {
            return Optional.of(at);
        }
        for (Placed child : at.children()) {
            Optional<Placed> found = find(child, widget);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }
}
