package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Insets;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import dev.bezel.theme.Theme;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Whether a widget is inverted or blinking in one view, and the painting of that. */
final class Emphasis {
    static final Value<Boolean> NEVER = Value.of(false);

    /** A blink is on for this long and off for as long, which even slow liquid crystal can follow. */
    private static final long PHASE_NANOS = Duration.ofMillis(500).toNanos();

    /** Inverted text would take a custom glyph for each letter, so on cells this stands after the widget instead. */
    private static final String SIGN = "*";

    private final Node node;
    private @Nullable Subscription timer;
    private boolean inverted;
    private boolean blank;

    /** The conditions that a widget has been given. */
    record Conditions(Value<Boolean> inverted, Value<Boolean> blinking) {
        static final Conditions NONE = new Conditions(NEVER, NEVER);

        boolean canInvert() {
            return !inverted.equals(NEVER);
        }
    }

    Emphasis(Node node) {
        this.node = node;
    }

    /** Returns the room around the content of a widget that can be inverted: its padding, and on cells the sign's. */
    static Insets around(Insets padding, Theme theme) {
        int sign = theme.cell().width() > 1 ? theme.cell().width() : 0;
        return new Insets(padding.left(), padding.top(), padding.right() + sign, padding.bottom());
    }

    boolean isBlank() {
        return blank;
    }

    /** Reads the conditions, and tells whether the look has changed. All that blinks follows one clock. */
    boolean update(Conditions conditions) {
        boolean invertible = node.view().readForLayout(conditions.inverted(), false);
        boolean blinks = node.view().readForLayout(conditions.blinking(), false);
        Surroundings surroundings = node.view().surroundings();
        long now = surroundings.nanos();
        if (!blinks) {
            stop();
        } else if (timer == null) {
            timer = surroundings.after(Duration.ofNanos(PHASE_NANOS - Math.floorMod(now, PHASE_NANOS)), () -> {
                timer = null;
                node.relayout();
            });
        }
        boolean off = blinks && Math.floorMod(now, 2 * PHASE_NANOS) >= PHASE_NANOS;
        boolean changed = inverted != (invertible && !off) || blank != (off && !invertible);
        inverted = invertible && !off;
        blank = off && !invertible;
        return changed;
    }

    /** Paints over the widget and its children. */
    void paint(Canvas whole, Theme theme) {
        if (inverted && theme.cell().width() > 1) {
            theme.font().draw(whole, SIGN, whole.width() - theme.cell().width(), 0, Ink.SET);
        } else if (inverted) {
            whole.fill(Ink.INVERT);
        }
    }

    void stop() {
        if (timer != null) {
            timer.cancel();
            timer = null;
        }
    }
}
