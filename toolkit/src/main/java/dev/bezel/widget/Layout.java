package dev.bezel.widget;

import dev.bezel.canvas.Insets;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.theme.Theme;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The space that a widget is measured for or laid out in, and the means to put children there. It is valid only during
 * the call that got it, on the UI's thread.
 *
 * <p>It applies each child's padding, alignment and visibility, and snaps to the display's cells, so containers need
 * not.
 */
public final class Layout {
    private final Node node;
    private final WidgetTree tree;
    private final Size size;
    /** The font that the widget or one around it asks for. */
    private final @Nullable Font font;

    private final List<Placement> placements = new ArrayList<>();
    private @Nullable Widget focused;
    private @Nullable Animation animation;
    private @Nullable Rect markedPart;

    /** A child and its area in its parent's coordinates. */
    record Placement(Widget child, Rect area) {}

    record Animation(Duration delay, Runnable step) {}

    Layout(Node node, Size size, @Nullable Font outerFont) {
        Font own = node.widget().requestedFont();
        this.font = own != null
                ? own
                : outerFont != null
                        ? outerFont
                        : node.widget().fontOf(node.view().theme());
        this.node = node;
        this.tree = node.view();
        this.size = size;
    }

    /** Returns the look of the display that the widget is on. */
    public Theme theme() {
        return tree.theme();
    }

    /** Returns the clock, the words and the way back of the loop that shows the widget. */
    public Surroundings surroundings() {
        return tree.surroundings();
    }

    /** Returns the most that there is room for while measuring, and the widget's own size while laying out. */
    public Size size() {
        return size;
    }

    /** Returns the step in which children are placed: a character cell, or a single dot. */
    public Size cell() {
        return theme().cell();
    }

    /**
     * Tells whether the dots that the widget sets will look lighter than the others, as on an OLED or on negative
     * glass. That matters to a photograph or a bar code.
     */
    public boolean hasLightInk() {
        return surroundings().hasLightInk(tree);
    }

    /** Returns a value, or {@code fallback} if reading it fails, and lays out again when it changes. */
    public <T> T read(Value<T> value, T fallback) {
        return tree.readForLayout(value, fallback);
    }

    /** Tells whether a child is {@linkplain Widget#visibleWhen visible}. One that is not measures nothing. */
    public boolean shows(Widget child) {
        return read(child.visible(), true);
    }

    /** Returns the size that {@code child} would like within {@code available}, with its padding, in whole cells. */
    public Size measure(Widget child, Size available) {
        if (!shows(child)) {
            return Size.ZERO;
        }
        Insets padding = padding(child);
        return within(
                padding.around(
                        contentSize(child, padding.inside(Rect.of(available)).size())),
                available);
    }

    /** Shows {@code child} in {@code slot}, over the children placed before it. It is cut off at its parent's edge. */
    public void place(Widget child, Rect slot) {
        if (!shows(child)) {
            return;
        }
        Rect space = padding(child).inside(snapped(slot));
        boolean fillsWidth = child.alignAcross() == Align.FILL;
        boolean fillsHeight = child.alignDown() == Align.FILL;
        Size wanted = fillsWidth && fillsHeight ? space.size() : contentSize(child, space.size());
        int width = fillsWidth ? space.width() : wanted.width();
        int height = fillsHeight ? space.height() : wanted.height();
        int x = space.x() + child.alignAcross().offset(space.width() - width, cell().width());
        int y = space.y() + child.alignDown().offset(space.height() - height, cell().height());
        placements.add(new Placement(child, new Rect(x, y, width, height)));
    }

    /** Sends keys to this placed child alone. Without it, up and down move the focus among the children. */
    public void focus(Widget child) {
        focused = child;
    }

    /**
     * Puts the focus mark round only a part of a {@linkplain Focus#MARKED marked} widget, with the room that the mark
     * needs added. An empty part has no mark.
     */
    public void markOnly(Rect part) {
        markedPart = part;
    }

    /**
     * Says that what {@code area} shows has moved by some dots since the last layout, as when a list has scrolled. If
     * the app has asked for motion, the display glides there.
     */
    public void moved(Rect area, int right, int down) {
        if (right != 0 || down != 0) {
            surroundings().moved(tree, node.onDisplay(area), right, down);
        }
    }

    /**
     * Runs {@code step} after {@code delay} and then paints the widget again. The wait goes on for as long as each
     * layout asks for it, so a widget that stops asking, or is hidden, costs nothing.
     */
    public void animate(Duration delay, Runnable step) {
        animation = new Animation(delay, step);
    }

    /**
     * Returns the object of a type that the widget keeps for this display alone, such as a scroll position. {@code
     * initial} makes it on the first call. Put it in a field for {@code paint} and {@code handle} to use.
     *
     * <p>This matters when the design window shows an app on several panels. A widget that remembers something is
     * {@linkplain #animate animated} separately on each, and any other once for all.
     */
    public <T> T remember(Class<T> type, Supplier<? extends T> initial) {
        return node.remember(type, initial);
    }

    /** Returns the font for the widget's text. */
    Font font() {
        return font == null ? theme().font() : theme().fontFor(font);
    }

    @Nullable
    Font requestedFont() {
        return font;
    }

    /** Returns the child that the focus was last in. */
    @Nullable
    Widget chosen() {
        return node.focus().chosenWidget();
    }

    /** Tells whether the focus can get to a child, or to a widget inside it. */
    boolean isReachable(Widget child) {
        return child.nodes().in(tree).focus().isReachable();
    }

    List<Placement> placements() {
        return placements;
    }

    @Nullable
    Widget focused() {
        return focused;
    }

    @Nullable
    Animation animation() {
        return animation;
    }

    @Nullable
    Rect markedPart() {
        return markedPart;
    }

    /** Keeps the widgets that lie partly behind this one from being painted. */
    void hideWhatItTouches() {
        tree.covers().add(node);
    }

    /** Returns a widget's padding in whole cells. */
    static Insets padding(Widget widget, Size cell) {
        Insets asked = widget.requestedPadding();
        return new Insets(
                snap(asked.left(), cell.width()),
                snap(asked.top(), cell.height()),
                snap(asked.right(), cell.width()),
                snap(asked.bottom(), cell.height()));
    }

    private Size contentSize(Widget child, Size available) {
        Node measured = child.nodes().in(tree);
        Insets mark = measured.insets(theme());
        Size room = mark.inside(Rect.of(available)).size();
        Size wanted = mark.around(within(measured.measure(room, font), room));
        return within(
                new Size(roundUp(wanted.width(), cell().width()), roundUp(wanted.height(), cell().height())),
                available);
    }

    /** A widget that can be inverted has its padding inside its own bounds. */
    private Insets padding(Widget child) {
        return child.emphasis().canInvert() ? Insets.NONE : padding(child, cell());
    }

    private Rect snapped(Rect slot) {
        int across = cell().width();
        int down = cell().height();
        return new Rect(
                snap(slot.x(), across), snap(slot.y(), down), snap(slot.width(), across), snap(slot.height(), down));
    }

    private static int snap(int dots, int step) {
        return dots - Math.floorMod(dots, step);
    }

    private static Size within(Size size, Size limit) {
        return new Size(Math.min(size.width(), limit.width()), Math.min(size.height(), limit.height()));
    }

    private static int roundUp(int dots, int step) {
        return (dots + step - 1) / step * step;
    }
}
