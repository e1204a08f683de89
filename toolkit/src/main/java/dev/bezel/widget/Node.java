package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Insets;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.probe.Probe;
import dev.bezel.state.Subscription;
import dev.bezel.text.Font;
import dev.bezel.theme.Decoration;
import dev.bezel.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A widget's place in one view: where it is, what is inside it, and what it remembers there. */
final class Node {
    private final Widget widget;
    private final WidgetTree view;
    private final FocusNode focus;
    private final List<Object> remembered = new ArrayList<>(0);
    private List<Node> children = List.of();
    private @Nullable Subscription animation;
    private @Nullable Emphasis emphasis;
    private @Nullable Rect markedPart;

    /** In the display's coordinates, with the room for a focus mark. */
    private Rect bounds = Rect.EMPTY;
    /** What the ancestors' edges leave of the bounds. */
    private Rect visible = Rect.EMPTY;

    private boolean shown;
    private boolean enabled = true;
    /** Set when the widget asked for a repaint during another view's turn. It is done in this view's next turn. */
    private boolean repaintDue;
    /** The layout pass that last placed this node. */
    private long pass;

    /** Counts up in the order of placing, which is also that of painting. */
    private long order;

    Node(Widget widget, WidgetTree view) {
        this.widget = widget;
        this.view = view;
        this.focus = new FocusNode(widget, this);
    }

    Widget widget() {
        return widget;
    }

    WidgetTree view() {
        return view;
    }

    boolean isShown() {
        return shown;
    }

    boolean isAnimated() {
        return animation != null;
    }

    <T> T remember(Class<T> type, Supplier<? extends T> initial) {
        for (int i = 0; i < remembered.size(); i++) {
            if (type.isInstance(remembered.get(i))) {
                return type.cast(remembered.get(i));
            }
        }
        T made = Objects.requireNonNull(initial.get(), "What a widget remembers cannot be null");
        remembered.add(made);
        return made;
    }

    void outlineChildren(int depth, List<Outline> outlines) {
        for (Node child : children) {
            outlines.add(new Outline(depth, child.widget.nodes().describe(), child.visible));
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

    void repaint() {
        if (shown && view.group().isWorkingOnOtherThan(view)) {
            repaintDue |= remembered.isEmpty();
        } else if (shown) {
            view.dirty().add(visible);
            relayout();
        }
    }

    void repaintInNextLayout() {
        repaintDue = true;
    }

    void relayout() {
        if (shown) {
            view.group().requestLayout();
        }
    }

    Rect visible() {
        return visible;
    }

    boolean isBehind(Node other) {
        return order < other.order;
    }

    /** Returns the part of the display that an area of the widget's content shows on. */
    Rect onDisplay(Rect area) {
        Rect content = insets(view.theme()).inside(bounds);
        return area.translated(content.x(), content.y()).intersection(visible);
    }

    /** Returns the room between the bounds and the content. */
    Insets insets(Theme theme) {
        Insets mark = widget.focus() == Focus.MARKED ? theme.insets(Decoration.FOCUS) : Insets.NONE;
        if (!widget.emphasis().canInvert()) {
            return mark;
        }
        Insets outer = Emphasis.around(Layout.padding(widget, theme.cell()), theme);
        return new Insets(
                mark.left() + outer.left(),
                mark.top() + outer.top(),
                mark.right() + outer.right(),
                mark.bottom() + outer.bottom());
    }

    Size measure(Size room, @Nullable Font outerFont) {
        try {
            return widget.measure(new Layout(this, room, outerFont));
        } catch (RuntimeException e) {
            view.surroundings().failed(e);
            return new Size(
                    view.theme().font().width(Widget.FAILED),
                    view.theme().font().height());
        }
    }

    /** Puts the node at {@code newBounds}, marks what that changes as dirty, and lays its children out. */
    void place(Rect newBounds, Rect clip, boolean parentEnabled, @Nullable Font outerFont) {
        join();
        Rect newVisible = newBounds.intersection(clip);
        boolean newEnabled = parentEnabled && view.readForLayout(widget.enabled(), true);
        if (repaintDue || !newBounds.equals(bounds) || !newVisible.equals(visible) || newEnabled != enabled) {
            view.dirty().add(visible);
            view.dirty().add(newVisible);
            bounds = newBounds;
            visible = newVisible;
            enabled = newEnabled;
            repaintDue = false;
        }

        Rect content = insets(view.theme()).inside(bounds);
        Layout layout = new Layout(this, content.size(), outerFont);
        view.dirty().makeRoomFor(layout.font());
        view.group().guarded(() -> widget.layout(layout));
        if (updateEmphasis() || !Objects.equals(markedPart, layout.markedPart())) {
            view.dirty().add(visible);
        }
        markedPart = layout.markedPart();
        List<Node> placed = new ArrayList<>();
        for (Layout.Placement placement : layout.placements()) {
            Node child = placement.child().nodes().in(view);
            child.place(
                    placement.area().translated(content.x(), content.y()),
                    visible.intersection(content),
                    enabled,
                    layout.requestedFont());
            placed.add(child);
        }
        if (!placed.equals(children)) {
            markRestacked(placed);
        }
        children = placed;
        focus.laidOut(layout.focused());
        animate(layout.animation());
    }

    /** Hides the node unless the latest pass placed it, and tells whether it did so. */
    boolean hideIfLeftOut() {
        if (pass == view.pass()) {
            return false;
        }
        view.dirty().add(visible);
        animate(null);
        if (emphasis != null) {
            emphasis.stop();
        }
        shown = false;
        children = List.of();
        bounds = Rect.EMPTY;
        visible = Rect.EMPTY;
        focus.hidden();
        widget.nodes().hidden(view.group());
        return true;
    }

    /** Paints those widgets of this subtree that lie in {@code area}, as far as {@code display} is not clipped. */
    void paint(Canvas display, Rect area, boolean inMarked) {
        if (!visible.intersects(area)
                || ((children.isEmpty() || widget.isOnePicture())
                        && view.covers().hide(this))) {
            return;
        }
        Theme theme = view.theme();
        Canvas whole = display.view(visible).view(bounds.translated(-visible.x(), -visible.y()));
        Rect inside = insets(theme).inside(whole.bounds());
        if (emphasis == null || !emphasis.isBlank()) {
            paintOwn(whole.view(inside), theme, inMarked);
            for (Node child : children) {
                child.paint(display, area, inMarked || (focus.isMarked() && markedPart == null));
            }
        }
        Probe.current().allowCuts(); // The marks that follow are the theme's, not the app's.
        if (emphasis != null) {
            emphasis.paint(whole, theme);
        }
        if (focus.isMarked() && !view.covers().hide(this)) {
            view.group().guarded(() -> paintMark(whole, inside, theme));
        }
    }

    private void paintOwn(Canvas content, Theme theme, boolean inMarked) {
        Probe.current().painting(widget, isAnimated() || widget.nodes().isAnimatedElsewhere(this));
        if (!view.group().guarded(() -> widget.paint(content, theme))) {
            theme.font().draw(content, Widget.FAILED, 0, 0, Ink.SET);
        }
        if (inMarked) {
            view.group().guarded(() -> widget.prepareForMark(content, theme));
        }
    }

    private void paintMark(Canvas whole, Rect inside, Theme theme) {
        if (markedPart == null) {
            theme.paint(whole, Decoration.FOCUS);
        } else if (!markedPart.isEmpty()) {
            Insets room = theme.insets(Decoration.FOCUS);
            Rect mark = Rect.of(room.around(markedPart.size()))
                    .translated(inside.x() + markedPart.x() - room.left(), inside.y() + markedPart.y() - room.top());
            theme.paint(whole.view(mark), Decoration.FOCUS);
        }
    }

    private boolean updateEmphasis() {
        if (emphasis == null && !widget.emphasis().equals(Emphasis.Conditions.NONE)) {
            emphasis = new Emphasis(this);
        }
        return emphasis != null && emphasis.update(widget.emphasis());
    }

    private void join() {
        if (shown && pass == view.pass()) {
            throw widget.nodes().inTwoPlaces();
        }
        widget.nodes().placed(view.group());
        if (!shown) {
            shown = true;
            view.adopt(this);
        }
        pass = view.pass();
        order = view.nextInOrder();
    }

    /** The step of a widget that remembers nothing changes fields that all views share, so only one view runs it. */
    private void animate(Layout.@Nullable Animation asked) {
        if (asked == null && animation != null) {
            animation.cancel();
            animation = null;
            if (remembered.isEmpty()) {
                view.invalidateOtherLayouts(); // One of them may want to take the animation over.
            }
        } else if (asked != null
                && animation == null
                && !(remembered.isEmpty() && widget.nodes().isAnimatedElsewhere(this))) {
            animation = view.surroundings().after(asked.delay(), () -> step(asked));
        }
    }

    private void step(Layout.Animation asked) {
        if (remembered.isEmpty()) {
            view.restoreLayout(); // The step may read what the layout left in the widget's fields.
            widget.nodes().repaint();
        } else {
            repaint();
        }
        animation = null;
        asked.step().run();
    }

    /** A child that keeps its bounds can still change the picture, by coming from elsewhere or passing a sibling. */
    private void markRestacked(List<Node> placed) {
        int frontmost = -1;
        for (Node child : placed) {
            int before = children.indexOf(child);
            if (before < 0 || before < frontmost) {
                view.dirty().add(child.visible);
            }
            frontmost = Math.max(frontmost, before);
        }
    }
}
