package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Insets;
import dev.bezel.canvas.Size;
import dev.bezel.input.Gesture;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.input.Knob;
import dev.bezel.input.NamedKey;
import dev.bezel.input.PanelKey;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.theme.Theme;
import java.util.EnumMap;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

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

    private static final Bindings NO_BINDINGS = new Bindings();

    private final WidgetNodes nodes = new WidgetNodes(this);
    private @Nullable Bindings bindings;
    private @Nullable Font font;
    private Insets padding = Insets.NONE;
    private Align horizontal = Align.FILL;
    private Align vertical = Align.FILL;
    private int growth;
    private Value<Boolean> visible = ALWAYS;
    private Value<Boolean> enabled = ALWAYS;
    private Emphasis.Conditions emphasis = Emphasis.Conditions.NONE;
    private boolean emphasisMoved;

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

    /**
     * Inverts the widget with its padding while {@code condition} holds. A character panel cannot do that, so it keeps
     * a cell free after the widget and shows a star there.
     */
    public final Widget invertedWhen(Value<Boolean> condition) {
        emphasis = new Emphasis.Conditions(condition, emphasis.blinking());
        repaint();
        return this;
    }

    /**
     * Blinks the widget once a second while {@code condition} holds. It keeps its room and its keys. If it is
     * {@linkplain #invertedWhen inverted} too, only the inversion blinks, so that it can always be read.
     */
    public final Widget blinkingWhen(Value<Boolean> condition) {
        emphasis = new Emphasis.Conditions(emphasis.inverted(), condition);
        repaint();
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
        return on((PanelKey) key, action);
    }

    /** As {@link #on(Key, Runnable)}, for any key. */
    public final Widget on(PanelKey key, Runnable action) {
        ownBindings().taps.put(key, action);
        return this;
    }

    /**
     * Runs {@code action} at a moment in the holding of a key, while the focus is in this widget or on its screen. This
     * comes before the use that a widget inside has for the key.
     */
    public final Widget on(PanelKey key, Gesture gesture, Runnable action) {
        ownBindings()
                .gestures
                .computeIfAbsent(key, bound -> new EnumMap<>(Gesture.class))
                .put(gesture, action);
        return this;
    }

    /** Calls {@code action} for each detent that no widget here has a use for: with 1 if clockwise, and else -1. */
    public final Widget on(Knob knob, IntConsumer action) {
        ownBindings().knobs.put(knob, action);
        return this;
    }

    /** Binds a key as {@link #on(PanelKey, Runnable)} does, and gives it a label in the bar of soft keys. */
    public final Widget softKey(NamedKey key, String label, Runnable action) {
        return softKey(key, Value.of(label), action);
    }

    /** As {@link #softKey(NamedKey, String, Runnable)}, with a label that can change. */
    public final Widget softKey(NamedKey key, Value<String> label, Runnable action) {
        ownBindings().labels.put(key, label);
        relayout();
        return on(key, action);
    }

    /**
     * Sets the font of the labels and paragraphs in this widget, on graphic panels. Character panels keep their own.
     */
    public Widget font(Font wanted) {
        font = wanted;
        repaint();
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

    /**
     * Handles a character or another {@linkplain NamedKey named key} that no child wanted, and tells whether it did.
     */
    protected boolean handle(NamedKey key) {
        return false;
    }

    /** Tells whether the widget is in the middle of an edit. */
    protected EditInProgress editInProgress() {
        return EditInProgress.NONE;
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

    /** Inverts and blinks {@code to} in place of {@code from}, as a menu does with the row that opens a submenu. */
    protected static void moveEmphasis(Widget from, Widget to) {
        to.emphasis = from.emphasis;
        from.emphasisMoved = true;
    }

    /** Returns what an inspector calls the widget: its class, and its text if it has one. */
    @Override
    public String toString() {
        String name = getClass().getSimpleName();
        return name.isEmpty() ? "Widget" : name;
    }

    /** Most widgets have none, and share one empty set. */
    final Bindings boundActions() {
        return bindings == null ? NO_BINDINGS : bindings;
    }

    /** Called after {@link #paint} if a focus mark is going to be painted over this widget. */
    void prepareForMark(Canvas canvas, Theme theme) {}

    /** Tells whether a container paints text of its own, and so must be left out whole where a popup touches it. */
    boolean isOnePicture() {
        return false;
    }

    /** Returns the theme's font for the text inside this widget, if that is not the usual one. */
    @Nullable
    Font fontOf(Theme theme) {
        return null;
    }

    final Emphasis.Conditions emphasis() {
        return emphasisMoved ? Emphasis.Conditions.NONE : emphasis;
    }

    final @Nullable Font requestedFont() {
        return font;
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

    private Bindings ownBindings() {
        bindings = bindings == null ? new Bindings() : bindings;
        return bindings;
    }
}
