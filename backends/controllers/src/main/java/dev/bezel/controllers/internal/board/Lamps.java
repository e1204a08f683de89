package dev.bezel.controllers.internal.board;

import dev.bezel.controllers.bus.Lamp;
import dev.bezel.controllers.wiring.LampLine;
import dev.bezel.display.Backlight;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** The backlight's lamps on GPIOs and hardware PWM channels. */
final class Lamps {
    static final String USE = "the backlight";

    private final Claims claims;
    private final List<Consumer<Backlight>> lamps = new ArrayList<>();

    Lamps(Claims claims, Map<Lamp, LampLine> lines) {
        this.claims = claims;
        lines.forEach((lamp, line) -> lamps.add(line.pwm() ? dimmed(lamp, line) : switched(lamp, line)));
    }

    void set(Backlight backlight) {
        claims.run(USE, () -> lamps.forEach(lamp -> lamp.accept(backlight)));
    }

    private Consumer<Backlight> switched(Lamp lamp, LampLine line) {
        Consumer<Boolean> output = claims.output(line, USE, true);
        return backlight -> output.accept(lamp.isOn(backlight));
    }

    private Consumer<Backlight> dimmed(Lamp lamp, LampLine line) {
        DoubleConsumer dimmer = claims.dimmer(line);
        return backlight -> dimmer.accept(lamp.level(backlight));
    }
}
