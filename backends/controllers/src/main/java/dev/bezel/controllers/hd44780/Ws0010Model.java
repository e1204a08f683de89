package dev.bezel.controllers.hd44780;

import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.internal.emulation.BusLimits;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.EmulatedChip;
import dev.bezel.text.CharacterRom;
import java.time.Duration;
import java.util.List;

/** Winstar's WS0010, which drives a character OLED and takes the HD44780's instructions. */
final class Ws0010Model implements ChipModel {
    /** The data sheet gives an execution time only for Clear, so the other instructions keep the HD44780's. */
    private static final Timing SAFE = Hd44780Model.SAFE
            .with(Wait.POWER_ON, Duration.ofMillis(500))
            .with(Wait.CLEAR, Duration.ofNanos(6_200_000))
            .with(Wait.DATA_HOLD, Duration.ofNanos(20));

    @Override
    public String name() {
        return "WS0010";
    }

    @Override
    public Timing timing() {
        return SAFE;
    }

    @Override
    public CharacterRom requireRom(CharacterRom rom) {
        if (rom != CharacterRom.ST7066_0A && rom != CharacterRom.ST7066_0B) {
            throw new IllegalArgumentException("A WS0010 has no font like ROM " + rom + ". Use 0A or 0B");
        }
        return rom;
    }

    /** The data sheet forbids font table 3, which matches ROM 0B, on a 4-bit bus. */
    @Override
    public List<BusKind> buses(CharacterRom rom) {
        return rom == CharacterRom.ST7066_0B ? List.of(BusKind.GPIO8) : Hd44780Model.BUSES;
    }

    @Override
    public ControlSequences sequences(boolean twoLines, CharacterRom rom) {
        return new Ws0010Sequences(twoLines, rom);
    }

    @Override
    public BusLimits busLimits() {
        return Ws0010Emulator.LIMITS;
    }

    @Override
    public EmulatedChip emulate(List<Cell> cells, CharacterRom rom, ChipMonitor monitor) {
        return new Ws0010Emulator(cells, monitor);
    }
}
