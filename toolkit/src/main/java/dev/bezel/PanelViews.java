package dev.bezel;

import dev.bezel.display.Display;
import dev.bezel.state.Health;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.theme.CellTheme;
import dev.bezel.theme.PixelTheme;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Surroundings;
import dev.bezel.widget.Widget;
import dev.bezel.widget.WidgetTree;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The views of an app, one for each display, and the pace of their frames. Only the UI's thread may use it. */
final class PanelViews {
    /** Liquid crystal is far slower than this, so more frames would only cost bus time. */
    private static final long SHORTEST_FRAME_NANOS = Duration.ofSeconds(1).toNanos() / 60;

    final PictureEffects effects;

    private final TaskQueue tasks;
    /** The first is on the loop's own display, and the others are mirrors. */
    private final List<PanelView> all = new CopyOnWriteArrayList<>();

    private PanelView keyed;
    private @Nullable PixelTheme pixelTheme;
    private Function<Font, ? extends CellTheme> cellTheme = CellTheme::new;
    private Runnable beforePaint = () -> {};
    private Runnable afterPaint = () -> {};
    private long nextFrame;
    /** Keys have a pace of their own, so that the frame of an animation does not put off the frame of a key. */
    private long nextKeyFrame;

    private boolean keyAwaitsFrame;

    PanelViews(Display display, Widget root, Surroundings surroundings, TaskQueue tasks) {
        this.tasks = tasks;
        this.effects = new PictureEffects(tasks, () -> all.forEach(view -> view.writer.pictureChanged()));
        this.keyed = new PanelView(display, new WidgetTree(root, display.geometry(), surroundings), effects, tasks);
        all.add(keyed);
    }

    /** Returns the tree whose layout the keys go through. */
    WidgetTree keyed() {
        return keyed.tree;
    }

    /** Returns whether the loop's own display takes what it is sent. */
    Value<Health> health() {
        return all.get(0).writer.health();
    }

    Optional<PanelView> on(Display display) {
        return all.stream().filter(view -> view.display.equals(display)).findFirst();
    }

    Optional<PanelView> of(WidgetTree tree) {
        return all.stream().filter(view -> view.tree.equals(tree)).findFirst();
    }

    void endGlides() {
        all.forEach(PanelView::endGlide);
    }

    void addMirror(Display display) {
        if (on(display).isEmpty()) {
            WidgetTree tree = keyed.tree.newView(display.geometry());
            tree.restyle(withCellTheme(withPixelTheme(tree.theme())));
            PanelView mirror = new PanelView(display, tree, effects, tasks);
            mirror.writer.repairIfDue(); // Tells the display that repairs will come.
            all.add(mirror);
        }
    }

    void removeMirror(Display display) {
        on(display).filter(view -> !view.equals(all.get(0))).ifPresent(mirror -> {
            all.remove(mirror);
            keyed = keyed.equals(mirror) ? all.get(0) : keyed;
            mirror.tree.close();
        });
    }

    void sendKeysThrough(Display display) {
        keyed = on(display).orElse(keyed);
    }

    /**
     * Lays the app out for one further display alone, until the subscription is cancelled. The other views start again
     * when they are next used.
     */
    Subscription showOnly(Display display) {
        PanelView before = keyed;
        close();
        addMirror(display);
        sendKeysThrough(display);
        return () -> {
            removeMirror(display);
            keyed = before;
        };
    }

    /** Takes on the mirrors of an app that this one replaces, and its way for the keys. */
    void takeOver(PanelViews old) {
        old.all.forEach(view -> addMirror(view.display));
        sendKeysThrough(old.keyed.display);
    }

    void setPixelTheme(PixelTheme theme) {
        pixelTheme = theme;
        restyle(this::withPixelTheme);
    }

    void setCellTheme(Function<Font, ? extends CellTheme> theme) {
        cellTheme = theme;
        restyle(this::withCellTheme);
    }

    void repaintAll() {
        restyle(UnaryOperator.identity());
    }

    void beforePaint(Runnable action) {
        beforePaint = action;
    }

    void afterPaint(Runnable action) {
        afterPaint = action;
    }

    /** A change that one view has seen can matter to the others, so they are painted together. */
    void paint() {
        if (isStale()) {
            nextFrame = tasks.nanos() + SHORTEST_FRAME_NANOS;
            tasks.thread.stalls.runApp(() -> {
                beforePaint.run();
                all.forEach(PanelView::paint);
                tasks.guarded(afterPaint);
            });
        }
    }

    void showFrame(DisplaySettings settings) {
        showFrame(settings, null);
    }

    private void showFrame(DisplaySettings settings, @Nullable BooleanSupplier urgent) {
        if (keyAwaitsFrame && isStale()) {
            nextKeyFrame = tasks.nanos() + SHORTEST_FRAME_NANOS;
        }
        keyAwaitsFrame = false;
        paint();
        all.forEach(view -> view.show(settings, urgent));
    }

    /** Brings the next frame forward, and holds repairs back until it has been sent. */
    void keysHandled() {
        keyAwaitsFrame = true;
        nextFrame = Math.min(nextFrame, nextKeyFrame);
    }

    /** A frame that shows a key is always sent whole, so that a stream of keys cannot keep the picture torn. */
    void showFrameIfDue(long now, DisplaySettings settings, BooleanSupplier keyWaiting) {
        if ((now >= nextFrame || isAnyDown()) && !areAsleep(settings)) {
            showFrame(settings, keyAwaitsFrame ? null : keyWaiting);
        }
    }

    void repairIfDue() {
        if (!keyAwaitsFrame) {
            all.forEach(view -> view.writer.repairIfDue());
        }
    }

    /** Returns when a frame, a retry or a repair is next due. */
    long nextDue(DisplaySettings settings) {
        if (keyAwaitsFrame) {
            return nextFrame;
        }
        boolean awake = !areAsleep(settings);
        long due = Long.MAX_VALUE;
        for (PanelView view : all) {
            boolean frameWanted = view.isStale()
                    || (!view.writer.isDown() && (view.writer.hasUnsentPicture() || !view.writer.shows(settings)));
            due = Math.min(due, Math.min(view.writer.nextDue(), awake && frameWanted ? nextFrame : Long.MAX_VALUE));
        }
        return due;
    }

    void close() {
        all.forEach(view -> view.tree.close());
    }

    private boolean isStale() {
        for (PanelView view : all) {
            if (view.isStale()) {
                return true;
            }
        }
        return false;
    }

    /** Sleeping displays get no frames. That also stops the animations, since each step is asked for by a frame. */
    private boolean areAsleep(DisplaySettings settings) {
        return settings.asleep() && !keyAwaitsFrame && all.stream().allMatch(view -> view.writer.shows(settings));
    }

    private boolean isAnyDown() {
        return all.stream().anyMatch(view -> view.writer.isDown());
    }

    private void restyle(UnaryOperator<Theme> change) {
        all.forEach(view -> view.tree.restyle(change.apply(view.tree.theme())));
    }

    private Theme withPixelTheme(Theme old) {
        return old instanceof PixelTheme && pixelTheme != null ? pixelTheme : old;
    }

    private Theme withCellTheme(Theme old) {
        return old instanceof CellTheme ? cellTheme.apply(old.font()) : old;
    }
}
