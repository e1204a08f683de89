package dev.bezel.controllers.sh1106;

import dev.bezel.controllers.internal.driver.paged.OledSetup;
import dev.bezel.controllers.internal.driver.paged.PagedCommands;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.OledGlass;

/** The set-up commands for an SH1106. */
record Sh1106Commands(OledGlass glass, ContrastRange contrast) implements PagedCommands {
    private static final int NO_OPERATION = 0xE3;
    private static final int END_READ_MODIFY_WRITE = 0xEE;
    private static final int PUMP_AT_8_VOLTS = 0x32;

    /**
     * Turns the DC-DC converter on (AD 8B). Repair leaves that out, because the data sheet allows it only while the
     * display is off.
     */
    @Override
    public int[] startUp() {
        return new int[] {NO_OPERATION, 0xAE, 0xAD, 0x8B};
    }

    @Override
    public int[] registers() {
        return new OledSetup(glass)
                .add(NO_OPERATION) // If the chip is waiting for an argument, it takes this one.
                .add(END_READ_MODIFY_WRITE)
                .clock(0x50)
                .rows()
                .add(PUMP_AT_8_VOLTS)
                .orientation()
                .precharge(0x22)
                .deselectLevel(0x35)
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
