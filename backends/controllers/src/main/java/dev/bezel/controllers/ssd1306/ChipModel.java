package dev.bezel.controllers.ssd1306;

import dev.bezel.controllers.internal.driver.paged.PagedCommands;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.EmulatedChip;
import dev.bezel.controllers.internal.emulation.SerialLimits;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.OledGlass;

/** What sets the SSD1306 and the SSD1309 apart. Their RAM and its addressing are the same. */
sealed interface ChipModel permits Ssd1306Model, Ssd1309Model {
    String name();

    ContrastRange contrast();

    PagedCommands commands(OledGlass glass);

    SerialLimits limits();

    EmulatedChip emulate(OledGlass glass, ChipMonitor monitor);
}
