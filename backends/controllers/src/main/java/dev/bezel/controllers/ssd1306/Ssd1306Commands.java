package dev.bezel.controllers.ssd1306;

import dev.bezel.controllers.internal.driver.paged.OledSetup;
import dev.bezel.controllers.internal.driver.paged.PagedCommands;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.OledGlass;

/** The set-up commands for an SSD1306, apart from the addressing mode, which the planner sets. */
record Ssd1306Commands(OledGlass glass, ContrastRange contrast, boolean internalReference) implements PagedCommands {
    /**
     * No operation. A command has at most six arguments, so six of these complete any that the chip has half received.
     */
    private static final int NOP = 0xE3;

    private static final int STOP_SCROLLING = 0x2E;

    /** Chooses the chip's own current reference, at the higher of its two currents. */
    private static final int[] INTERNAL_REFERENCE = {0xAD, 0x30};

    @Override
    public int[] startUp() {
        return new int[] {NOP, NOP, NOP, NOP, NOP, NOP, 0xAE};
    }

    @Override
    public int[] registers() {
        return new OledSetup(glass)
                .add(NOP, NOP, NOP, NOP, NOP, NOP)
                .add(STOP_SCROLLING)
                .clock(0x80)
                .rows()
                .orientation()
                .precharge(0xF1) // The value that suits the built-in charge pump.
                .deselectLevel(0x40)
                .add(internalReference ? INTERNAL_REFERENCE : new int[0])
                .showRam()
                .build();
    }

    /** 8D switches the charge pump. */
    @Override
    public int[] show(boolean on, double level) {
        return on ? new int[] {0x81, contrast.register(level), 0x8D, 0x14, 0xAF} : new int[] {0xAE, 0x8D, 0x10};
    }

    @Override
    public boolean glows() {
        return true;
    }
}
