package dev.bezel.controllers.internal.emulation;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.Rule;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The chips of a module, as its bus interface reaches them. */
final class ChipSet {
    final PinLevels pins = new PinLevels();
    final RecordingLog log = new RecordingLog();
    final ChipMonitor monitor = new ChipMonitor(0, pins::now, log);

    private final int count;
    private final Function<ChipMonitor, EmulatedChip> factory;
    private List<EmulatedChip> chips = List.of();

    ChipSet(int count, Function<ChipMonitor, EmulatedChip> factory) {
        this.count = count;
        this.factory = factory;
        powerOn();
    }

    void powerOn() {
        chips = IntStream.range(0, count)
                .mapToObj(number -> factory.apply(new ChipMonitor(number, pins::now, log)))
                .toList();
    }

    List<EmulatedChip> all() {
        return chips;
    }

    void write(int chip, boolean rs, int value) {
        if (pins.isHigh(Pin.RST)) {
            chips.get(chip).write(rs, value);
        } else {
            monitor.broke(Rule.RESET, "a write while reset is low is lost");
        }
    }

    void endRead(int chip, boolean rs) {
        if (pins.isHigh(Pin.RST)) {
            chips.get(chip).endRead(rs);
        }
    }
}
