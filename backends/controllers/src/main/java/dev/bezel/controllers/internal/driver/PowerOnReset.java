package dev.bezel.controllers.internal.driver;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;

/** How every chip with a reset pin is brought to a known state. */
public final class PowerOnReset {
    private PowerOnReset() {}

    /** Waits for the supply, pulses reset and leaves the chip its time to recover. */
    public static void reset(Bus bus, Timing timing) {
        bus.settle(timing.nanos(Wait.POWER_ON));
        bus.reset(timing.nanos(Wait.RESET_PULSE), timing.nanos(Wait.RESET_RECOVERY));
    }
}
