package dev.bezel.controllers.internal.board;

import dev.bezel.controllers.internal.pwm.PwmChannel;
import dev.bezel.controllers.wiring.LampLine;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;

/** A beeper on a GPIO, which only switches it, or on a hardware PWM channel, which gives it its pitch. */
final class Beeper {
    static final String USE = "the beeper";

    /** The duty cycle of a tone. */
    private static final double SQUARE_WAVE = 0.5;

    private Beeper() {}

    /** Returns what takes a pitch in hertz, or 0 for silence. The beeper starts silent. */
    static IntConsumer open(Claims claims, LampLine line) {
        IntConsumer output = line.pwm() ? pitched(claims, line) : switched(claims, line);
        return hertz -> claims.run(USE, () -> output.accept(hertz));
    }

    private static IntConsumer switched(Claims claims, LampLine line) {
        Consumer<Boolean> output = claims.output(line, USE, false);
        return hertz -> output.accept(hertz > 0);
    }

    private static IntConsumer pitched(Claims claims, LampLine line) {
        PwmChannel channel = claims.pwm(line);
        DoubleConsumer steady = claims.dimmer(line);
        claims.run(USE, () -> steady.accept(0)); // A channel keeps what the last program left it at.
        return hertz -> {
            if (hertz > 0) {
                channel.set(hertz, SQUARE_WAVE);
            } else {
                steady.accept(0);
            }
        };
    }
}
