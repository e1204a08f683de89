package dev.bezel.controllers.lc7981;

import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.raster.RasterLayout;
import dev.bezel.controllers.internal.driver.raster.RasterRam;

/** The driver's copy of the chip's registers and RAM. It is updated with each word that a planner can send. */
final class Lc7981Shadow {
    final RasterRam ram;
    private int register = Lc7981Instructions.NO_REGISTER;

    Lc7981Shadow(RasterLayout layout) {
        this.ram = new RasterRam(layout);
    }

    /** Takes the state that start-up leaves: a blank window. */
    void initialized() {
        ram.initialized();
        register = Lc7981Instructions.NO_REGISTER;
    }

    void apply(int word) {
        if (Plan.rs(word)) {
            register = word & 0xFF;
            return;
        }
        switch (register) {
            case Lc7981Instructions.START_LOW -> ram.setStart((ram.start() & 0xFF00) | word);
            case Lc7981Instructions.START_HIGH -> ram.setStart((word << Byte.SIZE) | (ram.start() & 0xFF));
            // The high byte always follows, so the low byte's carry into it does not matter.
            case Lc7981Instructions.CURSOR_LOW -> ram.setCursor(word);
            case Lc7981Instructions.CURSOR_HIGH -> ram.setCursor(ram.cursor() | (word << Byte.SIZE));
            default -> ram.write(word);
        }
    }

    /** Notes that other writes have left the register unknown and the cursor at {@code address}. */
    void cursorMoved(int address) {
        register = Lc7981Instructions.NO_REGISTER;
        ram.setCursor(address);
    }

    int register() {
        return register;
    }
}
