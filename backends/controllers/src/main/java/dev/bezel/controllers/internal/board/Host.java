package dev.bezel.controllers.internal.board;

import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.SpiDevice;
import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.controllers.internal.parse.LineAddress;
import dev.bezel.controllers.internal.pwm.PwmChannel;
import dev.bezel.controllers.internal.pwm.SystemFiles;
import dev.bezel.controllers.wiring.Controls;
import dev.bezel.controllers.wiring.I2cLine;
import dev.bezel.controllers.wiring.SpiLine;
import java.util.List;
import java.util.Optional;

/**
 * A way to reach a board's GPIOs and buses, such as Pi4J.
 *
 * <p>A claim that fails throws a {@link BusException} with the cause and the fix, or a {@link
 * BackendUnavailableException} if this way cannot serve but another might. What was claimed may later throw any
 * unchecked exception, whose innermost message is the cause.
 */
public interface Host {
    /** A GPIO that is wanted, and what for, as in "the backlight". */
    record Gpio(LineAddress address, String use) {}

    /** An address on an I2C bus, which one thread uses at a time. */
    interface I2cTarget extends I2cDevice {
        /** Reads a byte and drops it. */
        void read();
    }

    /**
     * Claims up to 32 outputs. Bit {@code i} of {@code levels} is the level that line {@code i} starts at. Where it can
     * be, each line is also pulled toward that level, which then holds even if the kernel makes it an input on release.
     */
    OutputLines outputs(List<Gpio> lines, int levels);

    /** Claims all the inputs, each with its resistor. It is called once. */
    InputLines inputs(List<Gpio> lines, List<Controls.Pull> pulls);

    I2cTarget i2c(I2cLine line);

    SpiDevice spi(SpiLine line, int hertz);

    /** Returns a channel from the host itself, if it has PWM that sysfs does not know. */
    default Optional<PwmChannel> pwm(int channel, String use) {
        return Optional.empty();
    }

    SystemFiles files();

    /** Gives back all that was claimed. A second call does nothing. */
    void close();
}
