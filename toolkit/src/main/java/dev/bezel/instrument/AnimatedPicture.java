package dev.bezel.instrument;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Size;
import dev.bezel.image.Animation;
import dev.bezel.state.Value;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Surroundings;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.Supplier;

/**
 * Plays an {@link Animation} over and over, from its start each time that it is shown. It keeps to the clock, so a slow
 * panel skips frames. On character cells it is shrunk until it covers at most eight, since each takes a custom glyph.
 */
public final class AnimatedPicture extends Widget {
    private static final int CUSTOM_GLYPHS = 8;
    /** No panel is sent frames faster than this. */
    private static final Duration SHORTEST_WAIT = Duration.ofMillis(16);

    private final Animation animation;
    private Supplier<Boolean> playing = () -> true;
    private Duration elapsed = Duration.ZERO;
    /** The clock's time at which {@code elapsed} was right, while the animation plays. */
    private OptionalLong since = OptionalLong.empty();

    /** Makes a picture that plays while it is shown. */
    public AnimatedPicture(Animation animation) {
        this.animation = animation;
    }

    /** Plays only while {@code condition} holds, and otherwise stays at its frame. */
    public AnimatedPicture playingWhen(Value<Boolean> condition) {
        playing = watch(condition, false);
        relayout();
        return this;
    }

    @Override
    protected Size measure(Layout layout) {
        return shrunk(animation.size(), divisor(layout.cell()));
    }

    @Override
    protected void layout(Layout layout) {
        Surroundings clock = layout.surroundings();
        if (!playing.get()) {
            since = OptionalLong.empty();
            return;
        }
        long start = since.orElseGet(clock::nanos);
        since = OptionalLong.of(start);
        animation.untilNextFrame(elapsed).ifPresent(wait -> {
            Duration left = wait.minusNanos(clock.nanos() - start);
            layout.animate(left.compareTo(SHORTEST_WAIT) < 0 ? SHORTEST_WAIT : left, () -> catchUp(clock.nanos()));
        });
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        Bitmap frame = animation.frameAt(elapsed);
        int divisor = divisor(theme.cell());
        canvas.blit(divisor == 1 ? frame : shrink(frame, divisor), 0, 0, Ink.SET);
    }

    @Override
    protected void hidden() {
        elapsed = Duration.ZERO;
        since = OptionalLong.empty();
    }

    private void catchUp(long now) {
        elapsed = elapsed.plusNanos(now - since.orElse(now));
        since = OptionalLong.of(now);
    }

    /** Returns by how much the picture is shrunk on a grid of such cells. */
    private int divisor(Size cell) {
        int divisor = 1;
        while (cell.width() > 1 && cellsUnder(shrunk(animation.size(), divisor), cell) > CUSTOM_GLYPHS) {
            divisor++;
        }
        return divisor;
    }

    private static int cellsUnder(Size size, Size cell) {
        return shrunk(size, cell.width()).width() * shrunk(size, cell.height()).height();
    }

    private static Size shrunk(Size size, int divisor) {
        return new Size((size.width() + divisor - 1) / divisor, (size.height() + divisor - 1) / divisor);
    }

    /** A dot is on if its square has as many dots as a line through it would, so that thin lines stay. */
    private static Bitmap shrink(Bitmap frame, int divisor) {
        Bitmap small = new Bitmap(shrunk(frame.size(), divisor));
        int[] counts = new int[small.width() * small.height()];
        for (int y = 0; y < frame.height(); y++) {
            for (int x = 0; x < frame.width(); x++) {
                if (frame.get(x, y) && ++counts[y / divisor * small.width() + x / divisor] == divisor) {
                    small.set(x / divisor, y / divisor, true);
                }
            }
        }
        return small;
    }
}
