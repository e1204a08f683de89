package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Insets;
import dev.bezel.canvas.Size;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.state.Value;
import dev.bezel.theme.Theme;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A part of a screen.
 *
 * <p>A widget of your own implements {@link #measure} and {@link #paint}, and reads what changes through
 * {@link #watch}. A container also implements {@link #layout}. A widget is <em>shown</em> while its parent's last
 * layout placed it, and it can be in one place at a time. Only the thread that runs the UI may touch it.
 *
 * <p>Where several displays show one app, they show the same widget. It is laid out again for each before it is painted
 * there, so it may keep its layout in fields. What must last from one layout to the next, such as a scroll position,
 * belongs in {@link Layout#remember}.
 *
 * <p>The options here return a plain {@code Widget}, so they come last in a chain: {@code bar(x).range(0, 9).grow()}.
 */
public abstract class Widget {
    /** What shows in place of a value or a widget that threw. */
    static final String FAILED = "?";

    static final Value<Boolean> ALWAYS = Value.of(true);

    private final WidgetNodes nodes = new WidgetNodes(this);
    private final Map<Key, Runnable> keyActions = new EnumMap<>(Key.class);
    private Insets padding = Insets.NONE;
    private Align horizontal = Align.FILL;
    private Align vertical = Align.FILL;
    private int growth;
    private Value<Boolean> visible = ALWAYS;
    private Value<Boolean> enabled = ALWAYS;

    /** Makes a widget that is not shown yet. */
    protected Widget() {}

    /** Takes the space that is left over in a row or a column. */
    public final Widget grow() {
        return grow(1);
    }

    /** Shares the space that is left over in a row or a column with the siblings that grow, by weight. */
    public final Widget grow(int weight) {
        if (weight < 0) {
            throw new IllegalArgumentException("A weight cannot be negative: " + weight);
        }
        growth = weight;
        relayout();
        return this;
    }

    /** Keeps space free on every side. See {@link #padding(Insets)}. */
    public final Widget padding(int dots) {
        return padding(dots, dots);
    }

    /** Keeps space free at the left and right, and at the top and bottom. See {@link #padding(Insets)}. */
    public final Widget padding(int sideDots, int topAndBottomDots) {
        return padding(new Insets(sideDots, topAndBottomDots, sideDots, topAndBottomDots));
    }

    /**
     * Keeps space free around the widget. On character cells it is rounded down to whole cells, so up to four dots
     * give a graphic panel air and cost a character panel nothing.
     */
    public final Widget padding(Insets dots) {
        padding = dots;
        relayout();
        return this;
    }

    /** Sets where the widget goes across the width that its parent gives it. The default is {@link Align#FILL}. */
    public final Widget align(Align across) {
        return align(across, vertical);
    }

    /** Sets where the widget goes in the space that its parent gives it. */
    public final Widget align(Align across, Align down) {
        horizontal = across;
        vertical = down;
        relayout();
        return this;
    }

    /** Shows the widget only while {@code condition} holds. Otherwise it takes no room. */
    public final Widget visibleWhen(Value<Boolean> condition) {
        visible = condition;
        relayout();
        return this;
    }

    /** Gives keys to the widget, and to those inside it, only while {@code condition} holds. */
    public final Widget enabledWhen(Value<Boolean> condition) {
        enabled = condition;
        relayout();
        return this;
    }

    /** Returns the condition of {@link #visibleWhen}. */
    public final Value<Boolean> visible() {
        return visible;
    }

    /** Returns the condition of {@link #enabledWhen}. */
    public final Value<Boolean> enabled() {
        return enabled;
    }

    /** Runs {@code action} for a key that neither this widget nor one inside it has a use for. */
    public final Widget on(Key key, Runnable action) {
        keyActions.put(key, action);
        return this;
    }

    /** Returns the size that the widget would like, in dots. It may get more or less, down to nothing. */
    protected abstract Size measure(Layout layout);

    /** Places the children that are to be shown, back to front. */
    protected void layout(Layout layout) {}

    /**
     * Paints the widget, before its children, on a canvas of its own size. Only a part of that canvas may be live, so
     * the same state must always paint the same picture.
     */
    protected void paint(Canvas canvas, Theme theme) {}

    /** Handles a key that no child wanted, and tells whether it had a use for it. */
    protected boolean handle(KeyEvent event) {
        return false;
    }

    /** Tells whether the widget takes the focus. */
    protected Focus focus() {
        return Focus.NONE;
    }

    /** Goes back to how it started, such as to its first row. Called when its screen is closed, and on idle. */
    protected void reset() {}

    /** Tells whether the focus is on this widget, inside it or around it. A change of that lays it out again. */
    protected final boolean hasFocus() {
        return nodes.hasFocus();
    }

    /** Tells whether this widget and all around it are {@linkplain #enabledWhen enabled}. */
    protected final boolean isEnabled() {
        return nodes.isEnabled();
    }

    /** Called when no display shows the widget any more. */
    protected void hidden() {}

    /**
     * Follows a value while the widget is shown; call it once for each, in the constructor. A change measures and
     * paints the widget again. The reading that is returned holds still during a frame, whatever other threads do.
     */
    protected final <T> Supplier<T> watch(Value<T> value) {
        return nodes.watch(value, null);
    }

    /** Follows a value as {@link #watch(Value)} does. If reading it throws, that is reported and gives the fallback. */
    protected final <T> Supplier<T> watch(Value<T> value, T fallback) {
        return nodes.watch(value, fallback);
    }

    /** Follows a value as the text that its {@code toString} gives, or a question mark if that throws. */
    protected final Supplier<String> watchText(Value<?> value) {
        return watch(value.map(Object::toString), FAILED);
    }

    /** Asks for the widget to be measured and painted again in the next frame. */
    protected final void repaint() {
        nodes.repaint();
    }

    /** Asks for a new layout in the next frame. Only the widgets that it moves, shows or hides are painted again. */
    protected final void relayout() {
        nodes.relayout();
    }

    /** Returns what an inspector calls the widget: its class, and its text if it has one. */
    @Override
    public String toString() {
        String name = getClass().getSimpleName();
        return name.isEmpty() ? "Widget" : name;
    }

    final boolean runKeyAction(Key key) {
        Runnable action = keyActions.get(key);
        if (action != null) {
            action.run();
        }
        return action != null;
    }

    final WidgetNodes nodes() {
        return nodes;
    }

    final Insets requestedPadding() {
        return padding;
    }

    final Align alignAcross() {
        return horizontal;
    }

    final Align alignDown() {
        return vertical;
    }

    final int growth() {
        return growth;
    }
}
