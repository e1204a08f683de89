package dev.bezel.pi4j.board;

import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.PullResistance;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.internal.keyscan.InputScanner;
import dev.bezel.controllers.wiring.Controls;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.input.Keys;
import dev.bezel.log.SafeLogger;
import dev.bezel.time.TimeSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Runs an {@link InputScanner} on Pi4J's inputs. Their edge events, each on a thread of its own, only wake it. */
final class InputThread implements InputScanner.Lines {
    private static final System.Logger LOG = SafeLogger.of(Board.class);
    private static final long RETRY_NANOS = 1_000_000_000;
    private static final long STOP_MILLIS = 2_000;

    private final Wiring wiring;
    private final Map<Integer, DigitalInput> inputs = new HashMap<>();
    private final Map<Integer, DigitalOutput> rows = new HashMap<>();
    private volatile @Nullable Thread thread;
    private volatile boolean stopped;

    InputThread(ClaimedResources claims, Wiring wiring) {
        this.wiring = wiring;
        Controls controls = wiring.controls();
        PullResistance pull =
                switch (controls.pull()) {
                    case UP -> PullResistance.PULL_UP;
                    case DOWN -> PullResistance.PULL_DOWN;
                    case OFF -> PullResistance.OFF;
                };
        wiring.inputs()
                .buttons()
                .forEach((gpio, key) -> inputs.put(gpio, claims.input(gpio, "the key " + key.id(), pull)));
        wiring.inputs()
                .encoders()
                .forEach((knob, encoder) -> List.of(encoder.a(), encoder.b())
                        .forEach(gpio -> inputs.put(gpio, claims.input(gpio, "the knob " + knob, pull))));
        controls.keypad().ifPresent(keypad -> {
            keypad.rows().forEach(gpio -> rows.put(gpio, claims.output(gpio, "the keypad", false)));
            keypad.columns()
                    .forEach(gpio -> inputs.put(gpio, claims.input(gpio, "the keypad", PullResistance.PULL_UP)));
        });
        inputs.values().forEach(input -> input.addListener(edge -> LockSupport.unpark(thread)));
    }

    /** Starts scanning, if there is anything to scan: the GPIOs, or the buttons on {@code expander}. */
    void start(Keys keys, Optional<I2cDevice> expander) {
        if (thread != null) {
            throw new IllegalStateException("The keys are already being sent somewhere");
        }
        if (inputs.isEmpty() && expander.isEmpty()) {
            return;
        }
        InputScanner scanner = new InputScanner(wiring, this, keys, TimeSource.system());
        expander.ifPresent(scanner::addExpander);
        Thread scanning = new Thread(() -> run(scanner), "bezel-inputs");
        scanning.setDaemon(true);
        thread = scanning;
        scanning.start();
    }

    void stop() {
        stopped = true;
        Thread scanning = thread;
        try {
            if (scanning != null) {
                LockSupport.unpark(scanning);
                scanning.join(STOP_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public boolean read(int gpio) {
        return Objects.requireNonNull(inputs.get(gpio)).isHigh();
    }

    @Override
    public void drive(int gpio, boolean high) {
        Objects.requireNonNull(rows.get(gpio)).state(ClaimedResources.stateOf(high));
    }

    private void run(InputScanner scanner) {
        TimeSource time = TimeSource.system();
        boolean warned = false;
        while (!stopped) {
            long next = time.nanos() + RETRY_NANOS;
            try {
                next = scanner.scan();
            } catch (RuntimeException e) {
                LOG.log(
                        warned ? System.Logger.Level.DEBUG : System.Logger.Level.WARNING,
                        "Cannot read the buttons: " + e,
                        e);
                warned = true;
            }
            // An edge ends the second wait, but a stream of them must not keep a core busy.
            long rested = time.nanos() + InputScanner.FAST_NANOS;
            boolean woken = false;
            for (time.idleUntil(rested); time.nanos() < rested; time.idleUntil(rested)) {
                woken = true;
            }
            if (!woken && !stopped) {
                time.idleUntil(next);
            }
        }
    }
}
