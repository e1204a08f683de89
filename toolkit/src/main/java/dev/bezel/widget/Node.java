package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Insets;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import dev.bezel.theme.Decoration;
import dev.bezel.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A widget's place in the tree: where it is, what is inside it and which values it follows. */
final class Node {
    private final Widget widget;
    private final FocusNode focus;
    private final List<Watch<?>> watches = new ArrayList<>();
    private @Nullable WidgetTree tree;
    private List<Node> children = List.of();
    private @Nullable Subscription animation;
    /** In the display's coordinates, with the room for a focus mark. */
    private Rect bounds = Rect.EMPTY;
    /** What the ancestors' edges leave of the bounds. */
    private Rect visible = Rect.EMPTY;

    private boolean enabled = true;
    /** The layout pass that last placed this node. */
    private long pass;
    /** How often the tree had been reset when it last did. */
    private long resets;

    Node(Widget widget) {
        this.widget = widget;
        this.focus = new FocusNode(widget, this);
    }

    void outlineChildren(int depth, List<Outline> outlines) {
        for (Node child : children) {
            outlines.add(new Outline(depth, child.widget.toString(), child.visible));
            child.outlineChildren(depth + 1, outlines);
        }
    }

    FocusNode focus() {
        return focus;
    }

    List<Node> children() {
        return children;
    }

    boolean isEnabled() {
        return enabled;
    }

    <T> Supplier<T> watch(Value<T> value, @Nullable T fallback) {
        Watch<T> watch = new Watch<>(value, fallback, this::repaint);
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

    Insets markInsets(Theme theme) {
        return widget.focus() == Focus.MARKED ? theme.insets(Decoration.FOCUS) : Insets.NONE;
    }

    Size measure(WidgetTree owner, Layout layout) {
        try {
            return widget.measure(layout);
        } catch (RuntimeException e) {
            owner.surroundings().failed(e);
            return new Size(
                    owner.theme().font().width(Widget.FAILED),
                    owner.theme().font().height());
        }
    }

    /** Puts the node at {@code newBounds}, marks what that changes as dirty, and lays its children out. */
    void place(WidgetTree owner, Rect newBounds, Rect clip, boolean parentEnabled) {
        join(owner);
        Rect newVisible = newBounds.intersection(clip);
        boolean newEnabled = parentEnabled && owner.readForLayout(widget.enabled(), true);
        if (!newBounds.equals(bounds) || !newVisible.equals(visible) || newEnabled != enabled) {
            owner.markDirty(visible);
            owner.markDirty(newVisible);
            bounds = newBounds;
            visible = newVisible;
            enabled = newEnabled;
        }

        Rect content = markInsets(owner.theme()).inside(bounds);
        Layout layout = new Layout(owner, content.size());
        layout.setChosen(focus.chosenWidget());
        owner.guarded(() -> widget.layout(layout));
        List<Node> placed = new ArrayList<>();
        for (Layout.Placement placement : layout.placements()) {
            Node child = placement.child().node();
            child.place(
                    owner,
                    placement.area().translated(content.x(), content.y()),
                    visible.intersection(content),
                    enabled);
            placed.add(child);
        }
        if (!placed.equals(children)) {
            markRestacked(owner, placed);
        }
        children = placed;
        focus.laidOut(layout.focused());
        animate(owner, layout.animation());
    }

    /** Hides the node unless the latest pass placed it, and tells whether it did so. */
    boolean hideIfLeftOut(WidgetTree owner) {
        if (pass == owner.pass()) {
            return false;
        }
        owner.markDirty(visible);
        watches.forEach(Watch::stop);
        animate(owner, null);
        tree = null;
        children = List.of();
        bounds = Rect.EMPTY;
        visible = Rect.EMPTY;
        focus.hidden();
        owner.guarded(widget::hidden);
        return true;
    }

    /** Paints whatever of this subtree lies in {@code area}, to which {@code display} is clipped. */
    void paint(WidgetTree owner, Canvas display, Rect area) {
        if (!visible.intersects(area)) {
            return;
        }
        Theme theme = owner.theme();
        Canvas whole = display.clipped(visible).view(bounds);
        Canvas content = whole.view(markInsets(theme).inside(whole.bounds()));
        if (!owner.guarded(() -> widget.paint(content, theme))) {
            theme.font().draw(content, Widget.FAILED, 0, 0, Ink.SET);
        }
        for (Node child : children) {
            child.paint(owner, display, area);
        }
        if (focus.isMarked()) {
            owner.guarded(() -> theme.paint(whole, Decoration.FOCUS));
        }
    }

    /** Resets the widget and those shown inside it. */
    void reset() {
        children.forEach(Node::reset);
        focus.forget();
        widget.reset();
        relayout();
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
        if (resets != owner.resets() && pass != 0) {
            focus.forget();
            owner.guarded(widget::reset);
        }
        resets = owner.resets();
        pass = owner.pass();
    }

    private void animate(WidgetTree owner, Layout.@Nullable Animation asked) {
        if (asked == null && animation != null) {
            animation.cancel();
            animation = null;
        } else if (asked != null && animation == null) {
            animation = owner.surroundings().after(asked.delay(), () -> {
                animation = null;
                repaint();
                asked.step().run();
            });
        }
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
