package dev.bezel.controllers.internal.pwm;

import java.nio.file.Path;
import java.util.List;

/**
 * A channel of a chip in sysfs.
 *
 * @param gpios where a Raspberry Pi's device tree makes it come out; empty if that is not known
 */
public record PwmPlace(Path chip, int channel, List<Integer> gpios) {
    /** Returns the folder that the channel has once it is exported. */
    public Path folder() {
        return chip.resolve("pwm" + channel);
    }

    @Override
    public String toString() {
        return "PWM channel " + chip.getFileName() + ":" + channel;
    }
}
