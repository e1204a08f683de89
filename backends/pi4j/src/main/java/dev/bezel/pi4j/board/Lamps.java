package dev.bezel.pi4j.board;

import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.pwm.Pwm;
import dev.bezel.controllers.bus.Lamp;
import dev.bezel.controllers.wiring.LampLine;
import dev.bezel.display.Backlight;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The backlight's lamps on GPIOs and hardware PWM channels. */
final class Lamps {
    private final ClaimedResources claims;
    private final List<Consumer<Backlight>> lamps = new ArrayList<>();

    Lamps(ClaimedResources claims, Map<Lamp, LampLine> lines) {
        this.claims = claims;
        lines.forEach((lamp, line) -> lamps.add(line.pwm() ? dimmed(lamp, line) : switched(lamp, line)));
    }

    void set(Backlight backlight) {
        claims.use(() -> "the backlight", () -> {
            lamps.forEach(lamp -> lamp.accept(backlight));
            return backlight;
        });
    }

    private Consumer<Backlight> switched(Lamp lamp, LampLine line) {
        DigitalOutput output = claims.output(line.number(), "the backlight", line.activeHigh());
        return backlight -> output.state(ClaimedResources.stateOf(lamp.isOn(backlight) == line.activeHigh()));
    }

    private Consumer<Backlight> dimmed(Lamp lamp, LampLine line) {
        Pwm pwm = claims.pwm(line.number(), "the backlight");
        return backlight -> pwm.on(
                100 * (line.activeHigh() ? lamp.level(backlight) : 1 - lamp.level(backlight)),
                ClaimedResources.DIMMING_HZ);
    }
}
