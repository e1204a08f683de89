package dev.bezel.pi4j.board;

import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.pwm.Pwm;
import dev.bezel.controllers.wiring.LampLine;
import java.util.function.IntConsumer;

/** A beeper on a GPIO, which only switches it, or on a hardware PWM channel, which gives it its pitch. */
final class Beeper {
    private static final String NAME = "the beeper";
    /** The duty cycle of a tone, in percent. */
    private static final int SQUARE_WAVE = 50;

    private Beeper() {}

    /** Returns what takes a pitch in hertz, or 0 for silence. The beeper starts silent. */
    static IntConsumer open(ClaimedResources claims, LampLine line) {
        IntConsumer output = line.pwm() ? pitched(claims, line) : switched(claims, line);
        return hertz -> claims.run(NAME, () -> output.accept(hertz));
    }

    private static IntConsumer switched(ClaimedResources claims, LampLine line) {
        DigitalOutput output = claims.output(line.number(), NAME, !line.activeHigh());
        return hertz -> output.state(ClaimedResources.stateOf((hertz > 0) == line.activeHigh()));
    }

    private static IntConsumer pitched(ClaimedResources claims, LampLine line) {
        Pwm pwm = claims.pwm(line.number(), NAME);
        int silent = line.activeHigh() ? 0 : 100;
        IntConsumer output = hertz -> pwm.on(hertz > 0 ? SQUARE_WAVE : silent, hertz > 0 ? hertz : pwm.getFrequency());
        claims.run(NAME, () -> output.accept(0)); // A channel keeps what the last program left it at.
        return output;
    }
}
