package dev.bezel.controllers.hd44780;

import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.internal.emulation.BusLimits;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.EmulatedChip;
import dev.bezel.text.CharacterRom;
import java.util.List;
import java.util.Map;

/** Hitachi's HD44780 and its LCD clones, such as the ST7066U. */
final class Hd44780Model implements ChipModel {
    /**
     * The execution times are those at the slowest oscillator frequency, 190 kHz. The bus times are long enough for
     * every clone at every supply voltage.
     */
    static final Timing SAFE = new Timing(Map.ofEntries(
            Map.entry(Wait.POWER_ON, 50_000_000),
            Map.entry(Wait.FIRST_SYNC, 4_100_000),
            Map.entry(Wait.SECOND_SYNC, 100_000),
            Map.entry(Wait.INSTRUCTION, 56_000),
            Map.entry(Wait.DATA, 62_000),
            Map.entry(Wait.CLEAR, 2_180_000),
            Map.entry(Wait.E_CYCLE, 1200),
            Map.entry(Wait.E_HIGH, 450),
            Map.entry(Wait.E_LOW, 0),
            Map.entry(Wait.ADDRESS_SETUP, 60),
            Map.entry(Wait.ADDRESS_HOLD, 20),
            Map.entry(Wait.DATA_SETUP, 195),
            Map.entry(Wait.DATA_HOLD, 10),
            Map.entry(Wait.READ_DELAY, 360)));

    static final List<BusKind> BUSES =
            List.of(BusKind.GPIO4, BusKind.GPIO8, BusKind.PCF8574, BusKind.MCP23008, BusKind.MCP23017);

    @Override
    public String name() {
        return "HD44780";
    }

    @Override
    public Timing timing() {
        return SAFE;
    }

    @Override
    public CharacterRom requireRom(CharacterRom rom) {
        return rom;
    }

    @Override
    public List<BusKind> buses(CharacterRom rom) {
        return BUSES;
    }

    @Override
    public ControlSequences sequences(boolean twoLines, CharacterRom rom) {
        return new Hd44780Sequences(twoLines ? Hd44780Instructions.Lines.TWO_5X8 : Hd44780Instructions.Lines.ONE_5X8);
    }

    @Override
    public BusLimits busLimits() {
        return Hd44780Emulator.LIMITS;
    }

    @Override
    public EmulatedChip emulate(List<Cell> cells, CharacterRom rom, ChipMonitor monitor) {
        return new Hd44780Emulator(cells, rom, monitor);
    }
}
