package dev.bezel.controllers.silicon;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.Rule;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The chips of a module, as its bus interface reaches them. */
final class Socket {
    final Lines lines = new Lines();
    final Logbook log = new Logbook();
    final Probe probe = new Probe(0, lines::now, log);

    private final int count;
    private final Function<Probe, EmulatedChip> factory;
    private List<EmulatedChip> chips = List.of();

    Socket(int count, Function<Probe, EmulatedChip> factory) {
        this.count = count;
        this.factory = factory;
        powerOn();
    }

    void powerOn() {
        chips = IntStream.range(0, count)
                .mapToObj(number -> factory.apply(new Probe(number, lines::now, log)))
                .toList();
    }

    List<EmulatedChip> chips() {
        return chips;
    }

    void write(int chip, boolean rs, int value) {
        if (lines.isHigh(Pin.RST)) {
            chips.get(chip).write(rs, value);
        } else {
            probe.broke(Rule.RESET, "a write while reset is low is lost");
        }
    }

    void endRead(int chip, boolean rs) {
        if (lines.isHigh(Pin.RST)) {
            chips.get(chip).endRead(rs);
        }
    }
}
