package dev.bezel.controllers.ssd1306;

import dev.bezel.controllers.internal.driver.paged.OledSetup;
import dev.bezel.controllers.internal.driver.paged.PagedCommands;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.OledGlass;

/** The set-up commands for an SSD1309, apart from the addressing mode, which the planner sets. */
record Ssd1309Commands(OledGlass glass, ContrastRange contrast) implements PagedCommands {
    private static final int NOP = 0xE3;
    private static final int STOP_SCROLLING = 0x2E;

    /**
     * Makes the chip listen. A command has at most seven arguments, so seven NOPs complete any that it has half
     * received. FD 12 then lifts the command lock.
     */
    private static final int[] ATTENTION = {NOP, NOP, NOP, NOP, NOP, NOP, NOP, 0xFD, 0x12};

    @Override
    public int[] startUp() {
        return new OledSetup(glass).add(ATTENTION).add(0xAE).build();
    }

    @Override
    public int[] registers() {
        return new OledSetup(glass)
                .add(ATTENTION)
                .add(STOP_SCROLLING)
                .clock(0xA0)
                .rows()
                .orientation()
                .precharge(0xD3)
                .deselectLevel(0x20)
                .showRam()
                .build();
    }

    /** Display off is the chip's sleep mode. */
    @Override
    public int[] show(boolean on, double level) {
        return on ? new int[] {0x81, contrast.register(level), 0xAF} : new int[] {0xAE};
    }

    @Override
    public boolean glows() {
        return true;
    }
}
