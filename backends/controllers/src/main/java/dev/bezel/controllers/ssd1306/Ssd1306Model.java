package dev.bezel.controllers.ssd1306;

import dev.bezel.controllers.internal.driver.paged.PagedCommands;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.EmulatedChip;
import dev.bezel.controllers.internal.emulation.SerialLimits;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.OledGlass;

/**
 * The SSD1306.
 *
 * @param internalReference whether the module has no resistor on IREF, and so needs the chip's own current reference
 */
record Ssd1306Model(boolean internalReference) implements ChipModel {
    private static final ContrastRange CONTRAST = new ContrastRange(0, 0xCF, 0xFF);

    @Override
    public String name() {
        return "SSD1306";
    }

    @Override
    public ContrastRange contrast() {
        return CONTRAST;
    }

    @Override
    public PagedCommands commands(OledGlass glass) {
        return new Ssd1306Commands(glass, CONTRAST, internalReference);
    }

    @Override
    public SerialLimits limits() {
        return Ssd1306Emulator.LIMITS;
    }

    @Override
    public EmulatedChip emulate(OledGlass glass, ChipMonitor monitor) {
        return new Ssd1306Emulator(glass, CONTRAST, internalReference, monitor);
    }
}
