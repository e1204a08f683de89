package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Rect;
import dev.bezel.input.Key;
import dev.bezel.state.Value;
import dev.bezel.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A widget's place in the tree: where it is, what is inside it and which values it follows. */
final class Node {
    private final Widget widget;
    private final List<Watch<?>> watches = new ArrayList<>();
    private @Nullable WidgetTree tree;
    private List<Node> children = List.of();
    private @Nullable Widget focused;
    /** In the display's coordinates. */
    private Rect bounds = Rect.EMPTY;
    /** What the ancestors' edges leave of the bounds. */
    private Rect visible = Rect.EMPTY;
    /** The layout pass that last placed this node. */
    private long pass;

    Node(Widget widget) {
        this.widget = widget;
    }

    <T> Supplier<T> watch(Value<T> value) {
        Watch<T> watch = new Watch<>(value, this);
        watches.add(watch);
        if (tree != null) {
            watch.start(tree);
        }
        return watch;
    }

    void repaint() {
        if (tree != null) {
            tree.markDirty(visible);
            tree.requestLayout();
        }
    }

    void relayout() {
        if (tree != null) {
            tree.requestLayout();
        }
    }

    /** Puts the node at {@code newBounds}, marks what that changes as dirty, and lays its children out. */
    void place(WidgetTree owner, Rect newBounds, Rect clip) {
        join(owner);
        Rect newVisible = newBounds.intersection(clip);
        if (!newBounds.equals(bounds) || !newVisible.equals(visible)) {
            owner.markDirty(visible);
            owner.markDirty(newVisible);
            bounds = newBounds;
            visible = newVisible;
        }

        Layout layout = new Layout(owner, bounds.size());
        widget.layout(layout);
        List<Node> placed = new ArrayList<>();
        for (Layout.Placement placement : layout.placements()) {
            Node child = placement.child().node();
            child.place(owner, placement.area().translated(bounds.x(), bounds.y()), visible);
            placed.add(child);
        }
        if (!placed.equals(children)) {
            markRestacked(owner, placed);
        }
        children = placed;
        focused = layout.focused();
    }

    /** Hides the node unless the latest pass placed it, and tells whether it did so. */
    boolean hideIfLeftOut(WidgetTree owner) {
        if (pass == owner.pass()) {
            return false;
        }
        owner.markDirty(visible);
        watches.forEach(Watch::stop);
        tree = null;
        children = List.of();
        bounds = Rect.EMPTY;
        visible = Rect.EMPTY;
        widget.hidden();
        return true;
    }

    /** Paints whatever of this subtree lies in {@code area}, to which {@code display} is clipped. */
    void paint(Canvas display, Rect area, Theme theme) {
        if (visible.intersects(area)) {
            widget.paint(display.clipped(visible).view(bounds), theme);
            for (Node child : children) {
                child.paint(display, area, theme);
            }
        }
    }

    /** Offers a key to the children and then to the widget, and tells whether one of them used it. */
    boolean press(Key key) {
        for (int i = children.size() - 1; i >= 0; i--) {
            Node child = children.get(i);
            if ((focused == null || focused.equals(child.widget)) && child.press(key)) {
                return true;
            }
        }
        return widget.handle(key) || widget.runKeyAction(key);
    }

    private void join(WidgetTree owner) {
        if (tree == null) {
            tree = owner;
            owner.adopt(this);
            watches.forEach(watch -> watch.start(owner));
        } else if (!tree.equals(owner) || pass == owner.pass()) {
            throw new IllegalStateException("One " + widget.getClass().getSimpleName()
                    + " is in two places at once. Make a new widget for each place; they can share a State");
        }
        pass = owner.pass();
    }

    /** A child that keeps its bounds can still change the picture, by coming from elsewhere or passing a sibling. */
    private void markRestacked(WidgetTree owner, List<Node> placed) {
        int frontmost = -1;
        for (Node child : placed) {
            int before = children.indexOf(child);
            if (before < 0 || before < frontmost) {
                owner.markDirty(child.visible);
            }
            frontmost = Math.max(frontmost, before);
        }
    }
}
