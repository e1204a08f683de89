package dev.bezel.launcher.cli;

import dev.bezel.controllers.wiring.LampLine;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.display.Beep;
import dev.bezel.display.Display;
import dev.bezel.input.Control;
import dev.bezel.input.Knob;
import dev.bezel.input.PanelKey;
import dev.bezel.launcher.run.Run;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The part of {@code check} for what lies around the display: the beeper, the LEDs, the keys and the knobs. */
final class FrontPanelCheck {
    private static final long SHORTEST_LIT_MILLIS = 250;
    private static final long LONGEST_LIT_MILLIS = 3_000;

    private final Run run;
    private final Wiring wiring;
    private final PrintWriter out;
    private final BooleanSupplier skip;

    /** {@code skip} tells whether someone has asked for the next step. */
    FrontPanelCheck(Run run, Wiring wiring, PrintWriter out, BooleanSupplier skip) {
        this.run = run;
        this.wiring = wiring;
        this.out = out;
        this.skip = skip;
    }

    /** Sounds the beeper, and lights one LED after the other for {@code time}, kept long enough to see and brief. */
    void tryOutputs(Duration time) {
        Display display = run.panel().display();
        Duration lit = Duration.ofMillis(Math.max(SHORTEST_LIT_MILLIS, Math.min(LONGEST_LIT_MILLIS, time.toMillis())));
        wiring.beeper()
                .ifPresent(line -> step(
                        "The beeper on " + place(line) + " should sound three times now.",
                        () -> display.beep(Beep.ALARM),
                        Beep.ALARM.length(),
                        () -> display.beep(Beep.SILENCE)));
        wiring.leds()
                .forEach((name, line) -> step(
                        "The LED " + name + " on " + place(line) + " should be lit now, and no other.",
                        () -> display.led(name, 1),
                        lit,
                        () -> display.led(name, 0)));
    }

    void listControls() {
        list("keys", PanelKey.class);
        list("knobs", Knob.class);
    }

    private void list(String kind, Class<? extends Control> type) {
        List<String> names = wiring.inputs().all().stream()
                .filter(type::isInstance)
                .map(Control::id)
                .toList();
        if (!names.isEmpty()) {
            say("The wiring has these " + kind + ": " + String.join(" ", names));
        }
    }

    private void step(String expected, Runnable start, Duration length, Runnable end) {
        if (!run.shutdown().isStopped()) {
            start.run();
            say(expected);
            run.idleUntil(run.time().nanos() + length.toNanos(), skip);
            end.run();
        }
    }

    private void say(String line) {
        out.printf("%n%s%n", line);
        out.flush();
    }

    private String place(LampLine line) {
        return wiring.lineName(line.number()).orElse((line.pwm() ? "PWM channel " : "GPIO ") + line.number());
    }
}
