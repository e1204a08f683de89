package dev.bezel.pi4j.board;

import com.pi4j.context.Context;
import com.pi4j.io.IO;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import com.pi4j.io.pwm.Pwm;
import com.pi4j.io.pwm.PwmType;
import dev.bezel.controllers.bus.BusException;
import dev.bezel.log.SafeLogger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Opens inputs and outputs in a Pi4J context and remembers them, so that all can be given back. */
final class ClaimedResources {
    /** Far above what the eye sees flicker at, and slow enough for any switching transistor. */
    static final int DIMMING_HZ = 1000;

    private final Context pi4j;
    private final Set<String> ids = new LinkedHashSet<>();
    private volatile boolean closed;

    ClaimedResources(Context pi4j) {
        this.pi4j = pi4j;
    }

    DigitalOutput output(int gpio, String use, boolean high) {
        return claim(
                "GPIO " + gpio,
                use,
                () -> pi4j.create(DigitalOutput.newConfigBuilder(pi4j)
                        .id(idOf(gpio))
                        .name(use)
                        .address(gpio)
                        .initial(stateOf(high))
                        .build()));
    }

    /** Pi4J's own debouncing is off: its 10 ms would swallow an encoder's edges. */
    DigitalInput input(int gpio, String use, PullResistance pull) {
        return claim(
                "GPIO " + gpio,
                use,
                () -> pi4j.create(DigitalInput.newConfigBuilder(pi4j)
                        .id(idOf(gpio))
                        .name(use)
                        .address(gpio)
                        .pull(pull)
                        .debounce(0L)
                        .build()));
    }

    /** Opens a hardware PWM channel, at the frequency for dimming. */
    Pwm pwm(int channel, String use) {
        return claim(
                "PWM channel " + channel,
                use,
                () -> pi4j.create(Pwm.newConfigBuilder(pi4j)
                        .id("bezel-pwm" + channel)
                        .address(channel)
                        .pwmType(PwmType.HARDWARE)
                        .frequency(DIMMING_HZ)
                        .build()));
    }

    /** Opens something else. {@code what} names it for messages, as in "I2C bus 1". */
    <T extends IO<?, ?, ?>> T other(String what, String use, Function<Context, T> opening) {
        return claim(what, use, () -> opening.apply(pi4j));
    }

    void giveBack(int gpio) {
        giveBack(idOf(gpio));
    }

    /** Runs an operation on something that was claimed, and explains its failure. */
    <T> T use(Supplier<String> what, Supplier<T> operation) {
        if (closed) {
            throw new BusException("The display is closed. Open it again");
        }
        try {
            return operation.get();
        } catch (RuntimeException e) {
            throw new BusException(ErrorHints.ofUse(e, what.get()), e);
        }
    }

    /** As {@link #use}, for an operation with no result. */
    void run(String what, Runnable operation) {
        use(() -> what, () -> {
            operation.run();
            return what;
        });
    }

    void close() {
        closed = true;
        List.copyOf(ids).forEach(this::giveBack);
    }

    static DigitalState stateOf(boolean high) {
        return high ? DigitalState.HIGH : DigitalState.LOW;
    }

    private <T extends IO<?, ?, ?>> T claim(String what, String use, Supplier<T> opening) {
        try {
            T opened = opening.get();
            ids.add(opened.id());
            return opened;
        } catch (RuntimeException | LinkageError e) {
            throw new BusException(ErrorHints.ofClaim(e, what, use), e);
        }
    }

    /** One that cannot be closed must not keep the others open. */
    private void giveBack(String id) {
        try {
            if (ids.remove(id) && pi4j.registry().exists(id)) {
                pi4j.shutdown(id);
            }
        } catch (RuntimeException e) {
            SafeLogger.of(Board.class).log(System.Logger.Level.WARNING, "Pi4J could not close " + id, e);
        }
    }

    private static String idOf(int gpio) {
        return "bezel-gpio" + gpio;
    }
}
