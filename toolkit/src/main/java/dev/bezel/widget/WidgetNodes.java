package dev.bezel.widget;

import dev.bezel.design.DesignNotes;
import dev.bezel.state.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A widget's nodes, one for each view, and what they share: the values that the widget follows, and its resets. */
final class WidgetNodes {
    private static final long NEVER_SHOWN = -1;

    private final Widget widget;
    private final List<Watch<?>> watches = new ArrayList<>();
    private Node[] nodes = new Node[0];
    /** The node that was last measured or placed. */
    private @Nullable Node current;
    /** Present while any view shows the widget. */
    private @Nullable ViewGroup shownIn;
    /** How often the tree had been reset when the widget was last placed. */
    private long resets = NEVER_SHOWN;

    WidgetNodes(Widget widget) {
        this.widget = widget;
        DesignNotes.made(this, widget.getClass());
    }

    /** Returns the widget's name, with the source line that made it if that was noted. */
    String describe() {
        return widget + DesignNotes.lineOf(this).map(line -> " (" + line + ")").orElse("");
    }

    /** Returns the widget's node in a view, and makes it if there is none yet. */
    Node in(WidgetTree view) {
        if (current == null || !current.view().equals(view)) {
            Node known = find(view);
            current = known != null ? known : add(view);
        }
        return current;
    }

    /** Returns the widget's node in the lead view, if that shows it. */
    @Nullable
    Node inLead() {
        Node node = shownIn == null ? null : find(shownIn.views().get(0));
        return node != null && node.isShown() ? node : null;
    }

    /** The lead view decides, so that an edit is not cancelled by a view that has yet to catch up with the focus. */
    boolean hasFocus() {
        Node lead = inLead();
        Node node = lead != null ? lead : current;
        return node != null && node.focus().isFocused();
    }

    boolean isEnabled() {
        return current == null || current.isEnabled();
    }

    boolean isAnimatedElsewhere(Node node) {
        return nodes.length > 1 && Arrays.stream(nodes).anyMatch(other -> !other.equals(node) && other.isAnimated());
    }

    <T> Supplier<T> watch(Value<T> value, @Nullable T fallback) {
        Watch<T> watch = new Watch<>(value, fallback, this::repaint);
        watches.add(watch);
        if (shownIn != null) {
            watch.start(shownIn);
        }
        return watch;
    }

    void repaint() {
        for (Node node : nodes) {
            node.repaint();
        }
    }

    void relayout() {
        if (shownIn != null) {
            shownIn.requestLayout();
        }
    }

    /** Notes that a view has placed the widget, and resets it if the tree was reset since the last time. */
    void placed(ViewGroup group) {
        if (shownIn == null) {
            shownIn = group;
            watches.forEach(watch -> watch.start(group));
        } else if (!shownIn.equals(group)) {
            throw inTwoPlaces();
        }
        if (resets != group.resets() && resets != NEVER_SHOWN) {
            group.guarded(this::reset);
            Arrays.stream(nodes).filter(node -> !node.equals(current)).forEach(Node::repaintInNextLayout);
        }
        resets = group.resets();
    }

    /** Notes that a view has stopped showing the widget. The widget hears of it when the last one has. */
    void hidden(ViewGroup group) {
        for (Node node : nodes) {
            if (node.isShown()) {
                return;
            }
        }
        watches.forEach(Watch::stop);
        shownIn = null;
        group.guarded(widget::hidden);
    }

    /** Adds the widgets that any view shows inside this one, innermost first, and then this one. */
    void collectShown(Set<Widget> found) {
        for (Node node : nodes) {
            for (Node child : node.children()) {
                if (!found.contains(child.widget())) {
                    child.widget().nodes().collectShown(found);
                }
            }
        }
        found.add(widget);
    }

    void reset() {
        for (Node node : nodes) {
            node.focus().forget();
        }
        widget.reset();
    }

    IllegalStateException inTwoPlaces() {
        return new IllegalStateException("One " + widget.getClass().getSimpleName()
                + " is in two places at once. Make a new widget for each place; they can share a State");
    }

    private @Nullable Node find(WidgetTree view) {
        for (Node node : nodes) {
            if (node.view().equals(view)) {
                return node;
            }
        }
        return null;
    }

    /** Also drops the nodes of closed views, which would otherwise be kept for as long as the widget is. */
    private Node add(WidgetTree view) {
        Node added = new Node(widget, view);
        nodes = Stream.concat(Arrays.stream(nodes).filter(node -> node.view().isOpen()), Stream.of(added))
                .toArray(Node[]::new);
        return added;
    }
}
