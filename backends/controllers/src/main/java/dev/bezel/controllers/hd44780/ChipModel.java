package dev.bezel.controllers.hd44780;

import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.internal.emulation.BusLimits;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.EmulatedChip;
import dev.bezel.text.CharacterRom;
import java.util.List;

/** Everything in which one chip of the HD44780's family differs from the others. */
interface ChipModel {
    String name();

    /** Returns waits that are safe for every chip of this model. */
    Timing timing();

    /** Returns {@code rom} if the chip can have it, and throws {@link IllegalArgumentException} otherwise. */
    CharacterRom requireRom(CharacterRom rom);

    /** Returns the buses that the chip works on with this ROM, with the default first. */
    List<BusKind> buses(CharacterRom rom);

    /** Returns the instruction sequences with which a driver starts the chip and switches it on and off. */
    ControlSequences sequences(boolean twoLines, CharacterRom rom);

    /** Returns the data sheet's bus timing, which the emulator checks. */
    BusLimits busLimits();

    /** Powers on one emulated chip, which drives {@code cells}. */
    EmulatedChip emulate(List<Cell> cells, CharacterRom rom, ChipMonitor monitor);
}
