package dev.bezel.controllers.internal.board;

import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.wiring.LampLine;
import dev.bezel.log.SafeLogger;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** The named LEDs on GPIOs and hardware PWM channels. They start dark. */
final class Leds {
    /** An LED that cannot be dimmed is on above this level, as a backlight is. */
    private static final double SWITCHING_LEVEL = 0.2;

    private final Claims claims;
    private final Map<String, DoubleConsumer> byName = new HashMap<>();
    private boolean closed;

    Leds(Claims claims, Map<String, LampLine> lines) {
        this.claims = claims;
        lines.forEach((name, line) -> {
            byName.put(name, line.pwm() ? claims.dimmer(line) : switched(name, line));
            if (line.pwm()) { // A channel keeps what the last program left it at.
                set(name, 0);
            }
        });
    }

    /** An app may have more LEDs than this board, so an unknown name is no error. */
    synchronized void set(String name, double level) {
        DoubleConsumer led = byName.get(name.toLowerCase(Locale.ROOT));
        if (led != null) {
            claims.run(useOf(name), () -> led.accept(level > 0 ? Math.min(1, level) : 0));
        }
    }

    /** Turns every LED off. One that fails must not keep the others lit. */
    synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        for (String name : byName.keySet()) {
            try {
                set(name, 0);
            } catch (BusException e) {
                SafeLogger.of(Board.class).log(System.Logger.Level.WARNING, String.valueOf(e.getMessage()), e);
            }
        }
    }

    static String useOf(String name) {
        return "the LED " + name;
    }

    private DoubleConsumer switched(String name, LampLine line) {
        Consumer<Boolean> output = claims.output(line, useOf(name), false);
        return level -> output.accept(level > SWITCHING_LEVEL);
    }
}
