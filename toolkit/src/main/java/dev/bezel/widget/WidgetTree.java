package dev.bezel.widget;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.display.Geometry;
import dev.bezel.input.Control;
import dev.bezel.input.Gesture;
import dev.bezel.input.KeyEvent;
import dev.bezel.input.Knob;
import dev.bezel.input.NamedKey;
import dev.bezel.input.PanelKey;
import dev.bezel.state.Value;
import dev.bezel.theme.Theme;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Keeps the picture of a widget and everything in it up to date, repainting only what changed.
 *
 * <p>{@code dev.bezel.UiLoop} runs one for an app; use it directly to put widgets into a loop of your own. One thread
 * owns it.
 */
public final class WidgetTree implements AutoCloseable {
    /** Moving the focus can change the layout, which can move the focus. What is left waits for the next frame. */
    private static final int MOST_PASSES = 4;

    private final ViewGroup group;
    private final Bitmap picture;
    private final Damage dirty;
    private final Covers covers = new Covers();
    private final LayoutReadings layoutReadings;
    private final List<Node> shown = new ArrayList<>();
    private Theme theme;
    private boolean needsLayout = true;
    private long pass;
    private long placed;

    /** Makes a tree that shows {@code root} over the whole display, with no timers and no handling of errors. */
    public WidgetTree(Widget root, Geometry geometry) {
        this(root, geometry, new Surroundings() {});
    }

    /** Makes a tree that shows {@code root} over the whole display. */
    public WidgetTree(Widget root, Geometry geometry, Surroundings surroundings) {
        this(new ViewGroup(root, surroundings), geometry);
    }

    private WidgetTree(ViewGroup group, Geometry geometry) {
        this.group = group;
        this.theme = Theme.of(geometry);
        this.picture = new Bitmap(geometry.size());
        this.dirty = new Damage(geometry.size());
        this.layoutReadings = new LayoutReadings(group);
        group.views().add(this);
    }

    /**
     * Returns another view of the same widgets, with its own theme, layout, scroll positions and picture. Give each key
     * to only one of the views: the others follow the focus of the one that got the last key. When any view is
     * {@linkplain #isStale stale}, paint them all.
     */
    public WidgetTree newView(Geometry geometry) {
        return new WidgetTree(group, geometry);
    }

    /** Returns the live picture as the last {@link #paint} left it. */
    public Bitmap picture() {
        return picture;
    }

    /** Returns the look in which the widgets are painted. */
    public Theme theme() {
        return theme;
    }

    /** Changes the look. With the same theme, it just has everything measured and painted again. */
    public void restyle(Theme newTheme) {
        theme = newTheme.sizedFor(picture.size());
        top().repaint();
    }

    /** Gives a key to the widgets, innermost first, and tells whether one had a use for it. */
    public boolean press(KeyEvent event) {
        return takingKeys().press(event);
    }

    /** Gives a character or another named key to the widgets, as {@link #press(KeyEvent)} does. */
    public boolean press(NamedKey key) {
        return takingKeys()
                .offer(widget -> widget.handle(key) || widget.boundActions().tap(key));
    }

    /** Gives detents to the innermost action that is bound to a knob, and tells whether there is one. */
    public boolean turn(Knob knob, int detents) {
        return takingKeys().offer(widget -> widget.boundActions().turn(knob, detents));
    }

    /** Returns the innermost action for each gesture of a key, among the widgets in {@code parent} that get keys. */
    public Map<Gesture, Runnable> gesturesOf(PanelKey key, Widget parent) {
        Map<Gesture, Runnable> found = new EnumMap<>(Gesture.class);
        forEachGettingKeys(
                parent,
                widget -> widget.boundActions()
                        .gestures
                        .getOrDefault(key, Map.of())
                        .forEach(found::putIfAbsent));
        return found;
    }

    /** Returns the innermost soft key label for a key, among the widgets in {@code parent} that get keys. */
    public Optional<Value<String>> labelOf(NamedKey key, Widget parent) {
        List<Widget> bound = new ArrayList<>();
        forEachGettingKeys(parent, widget -> {
            if (widget.boundActions().taps.containsKey(key)) {
                bound.add(widget);
            }
        });
        return bound.stream()
                .findFirst()
                .map(widget -> widget.boundActions().labels.get(key));
    }

    /** Returns the keys and the knobs that are bound on the shown widgets. */
    public List<Control> boundControls() {
        return shown.stream()
                .flatMap(node -> node.widget().boundActions().controls())
                .distinct()
                .toList();
    }

    /** Tells whether a widget is shown. */
    public boolean shows(Widget widget) {
        update();
        return widget.nodes().in(this).isShown();
    }

    /** Tells what a widget is editing. */
    public EditInProgress editIn(Widget widget) {
        return widget.editInProgress();
    }

    /** Tells whether any shown widget takes the focus. */
    public boolean hasFocusable() {
        update();
        return top().focus().isReachable();
    }

    /** Returns the widgets on the way from {@code parent} to the one inside it that has the focus, or would have. */
    public List<Widget> focusPath(Widget parent) {
        update();
        List<Widget> path = new ArrayList<>();
        for (Widget widget = parent;
                widget != null;
                widget = widget.nodes().in(this).focus().chosenWidget()) {
            path.add(widget);
        }
        return path;
    }

    /** Returns the widgets that the last layout placed inside {@code parent}, each before its own children. */
    public List<Outline> outlines(Widget parent) {
        List<Outline> outlines = new ArrayList<>();
        parent.nodes().in(this).outlineChildren(0, outlines);
        return outlines;
    }

    /** {@linkplain Widget#reset Resets} every widget: those that are shown now, and the others when they next are. */
    public void reset() {
        group.reset();
    }

    /** {@linkplain Widget#reset Resets} a shown widget and those shown inside it. */
    public void reset(Widget widget) {
        Set<Widget> inside = new LinkedHashSet<>();
        widget.nodes().collectShown(inside);
        group.guarded(() -> inside.forEach(each -> each.nodes().reset()));
        widget.nodes().relayout();
    }

    /** Tells whether {@link #paint} may have work to do. */
    public boolean isStale() {
        return needsLayout || group.hasChanges() || !dirty.isEmpty();
    }

    /** Brings the picture up to date and returns the areas that were repainted. */
    public List<Rect> paint() {
        update();
        List<Rect> areas = dirty.drain();
        group.runFor(this, () -> {
            for (Rect area : areas) {
                Canvas canvas = picture.canvas().clipped(area).withMargin(dirty.margin());
                canvas.fill(Ink.CLEAR);
                top().paint(canvas, dirty.withMargin(area), false);
            }
        });
        return areas;
    }

    /**
     * Ends this view. Once all views have ended, no value holds on to the widgets and another tree may show them.
     */
    @Override
    public void close() {
        pass++;
        endPass();
        group.views().remove(this);
        group.requestLayout();
    }

    ViewGroup group() {
        return group;
    }

    Surroundings surroundings() {
        return group.surroundings;
    }

    LayoutReadings layoutReadings() {
        return layoutReadings;
    }

    boolean isOpen() {
        return group.views().contains(this);
    }

    long pass() {
        return pass;
    }

    long nextInOrder() {
        return placed++;
    }

    Covers covers() {
        return covers;
    }

    void adopt(Node node) {
        shown.add(node);
    }

    Damage dirty() {
        return dirty;
    }

    void invalidateLayout() {
        needsLayout = true;
    }

    void invalidateOtherLayouts() {
        for (WidgetTree view : group.views()) {
            view.needsLayout |= !view.equals(this);
        }
    }

    <T> T readForLayout(Value<T> value, T fallback) {
        return value.equals(Widget.ALWAYS) ? value.get() : layoutReadings.read(value, fallback);
    }

    /** Puts this view's layout back into the widgets' fields, if another view's is there. */
    void restoreLayout() {
        if (group.hasOtherLayoutThan(this)) {
            update();
        }
    }

    /** Takes in changed values and lays out again if need be, after the lead view has. */
    void update() {
        if (!isOpen()) {
            group.views().add(this);
        }
        WidgetTree lead = group.views().get(0);
        if (!lead.equals(this) && (lead.needsLayout || group.hasChanges())) {
            lead.update();
        }
        if (group.hasOtherLayoutThan(this)) {
            group.takeChanges();
            // This pass may measure with the other view's fields, so a second one follows.
            group.runFor(this, this::layOut);
            needsLayout = true;
        }
        for (int passes = 0; passes < MOST_PASSES && (needsLayout || group.hasChanges()); passes++) {
            group.takeChanges();
            if (needsLayout) {
                group.runFor(this, this::layOut);
            }
        }
    }

    private FocusNode takingKeys() {
        updateOtherViews(); // Each scrolls key by key, as it would if it were alone.
        update();
        group.makeLead(this);
        update();
        return top().focus();
    }

    private void forEachGettingKeys(Widget parent, Consumer<Widget> visit) {
        update();
        parent.nodes().in(this).focus().offer(widget -> {
            visit.accept(widget);
            return false;
        });
    }

    private void updateOtherViews() {
        for (WidgetTree view : group.views()) {
            if (!view.equals(this) && (view.needsLayout || group.hasChanges())) {
                view.update();
            }
        }
    }

    private void layOut() {
        needsLayout = false;
        pass++;
        Rect display = Rect.of(picture.size());
        Node top = top();
        top.place(display, display, true, null);
        top.focus().spread(top.focus().isReachable());
        endPass();
    }

    private Node top() {
        return group.top.nodes().in(this);
    }

    private void endPass() {
        shown.removeIf(Node::hideIfLeftOut);
        layoutReadings.passEnded();
        if (covers.passEnded()) {
            dirty.add(Rect.of(picture.size()));
        }
    }
}
