package dev.bezel.controllers.ssd1306;

import dev.bezel.controllers.internal.driver.paged.PagedCommands;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.EmulatedChip;
import dev.bezel.controllers.internal.emulation.SerialLimits;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.OledGlass;

/** The SSD1309, which drives larger panels from a voltage converter on the module. */
record Ssd1309Model() implements ChipModel {
    private static final ContrastRange CONTRAST = new ContrastRange(0, 0x6F, 0xFF);

    @Override
    public String name() {
        return "SSD1309";
    }

    @Override
    public ContrastRange contrast() {
        return CONTRAST;
    }

    @Override
    public PagedCommands commands(OledGlass glass) {
        return new Ssd1309Commands(glass, CONTRAST);
    }

    @Override
    public SerialLimits limits() {
        return Ssd1309Emulator.LIMITS;
    }

    @Override
    public EmulatedChip emulate(OledGlass glass, ChipMonitor monitor) {
        return new Ssd1309Emulator(glass, CONTRAST, monitor);
    }
}
