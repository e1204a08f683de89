package dev.bezel.pi4j.board;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import dev.bezel.controllers.wiring.Controls;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A GPIO from any of Pi4J's providers. They turn a line round only by closing and reopening it, which is slow. */
final class ProviderLine implements Line {
    private final Context pi4j;
    private final int gpio;
    private final String id;
    private final String use;
    private @Nullable DigitalOutput output;
    private @Nullable DigitalInput input;

    private ProviderLine(Context pi4j, int gpio, String use) {
        this.pi4j = pi4j;
        this.gpio = gpio;
        this.id = "bezel-gpio" + gpio;
        this.use = use;
    }

    static Line output(Context pi4j, int gpio, String use, boolean high) {
        ProviderLine line = new ProviderLine(pi4j, gpio, use);
        line.set(high);
        return line;
    }

    static Line input(Context pi4j, int gpio, String use, Controls.Pull pull, Runnable onEdge) {
        ProviderLine line = new ProviderLine(pi4j, gpio, use);
        PullResistance resistor =
                switch (pull) {
                    case UP -> PullResistance.PULL_UP;
                    case DOWN -> PullResistance.PULL_DOWN;
                    case OFF -> PullResistance.OFF;
                };
        line.openInput(resistor).addListener(edge -> onEdge.run());
        return line;
    }

    @Override
    public void set(boolean high) {
        DigitalState state = high ? DigitalState.HIGH : DigitalState.LOW;
        if (output != null) {
            output.state(state);
            return;
        }
        close();
        output = pi4j.create(DigitalOutput.newConfigBuilder(pi4j)
                .id(id)
                .name(use)
                .address(gpio)
                .initial(state)
                .build());
    }

    @Override
    public void release() {
        close();
        openInput(PullResistance.OFF);
    }

    @Override
    public boolean isHigh() {
        return Objects.requireNonNull(input, "the line is not an input").isHigh();
    }

    @Override
    public void close() {
        boolean open = output != null || input != null;
        output = null;
        input = null;
        if (open && pi4j.registry().exists(id)) {
            pi4j.shutdown(id);
        }
    }

    /** Pi4J's own debouncing is off: its 10 ms would swallow an encoder's edges. */
    private DigitalInput openInput(PullResistance pull) {
        input = pi4j.create(DigitalInput.newConfigBuilder(pi4j)
                .id(id)
                .name(use)
                .address(gpio)
                .pull(pull)
                .debounce(0L)
                .build());
        return input;
    }
}
