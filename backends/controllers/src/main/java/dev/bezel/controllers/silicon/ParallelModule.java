package dev.bezel.controllers.silicon;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.emulator.EmulatorLog;
import dev.bezel.controllers.emulator.Fault;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.time.TimeSource;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The pins of a module with a Motorola-style parallel bus. It checks their timing and passes strobes to the chips. */
public final class ParallelModule implements Emulator {
    private static final long LONG_AGO = Long.MIN_VALUE / 2;

    private final Size size;
    private final ChipSelects selects;
    private final BusLimits limits;
    private final TimeSource time;
    private final long poweredAt;
    private final EmulatorLog log = new EmulatorLog();
    private final Probe probe = new Probe(0, this::now, log);
    private final Function<Probe, EmulatedChip> chipFactory;
    private List<EmulatedChip> chips;

    private final Set<Pin> high = EnumSet.noneOf(Pin.class);
    private final Set<Pin> driven = EnumSet.noneOf(Pin.class);
    private final Map<Pin, Long> roseAt = new EnumMap<>(Pin.class);
    private final Map<Pin, Long> fellAt = new EnumMap<>(Pin.class);
    private long addressChangedAt = LONG_AGO;
    private long dataChangedAt = LONG_AGO;
    private long strobeFellAt = LONG_AGO;
    private long writeEndedAt = LONG_AGO;
    /** The time of the event being handled, from power-on. */
    private long now;

    public ParallelModule(
            Size size, ChipSelects selects, BusLimits limits, TimeSource time, Function<Probe, EmulatedChip> chip) {
        this.size = size;
        this.selects = selects;
        this.limits = limits;
        this.time = time;
        this.poweredAt = time.nanos();
        this.chipFactory = chip;
        this.chips = poweredChips();
        Arrays.stream(Pin.values()).filter(Pin::restsHigh).forEach(high::add);
    }

    @Override
    public void set(Pin pin, boolean level) {
        driven.add(pin);
        if (!(level ? high.add(pin) : high.remove(pin))) {
            return;
        }
        tick();
        switch (pin) {
            case E, E2 -> strobeChanged(pin, level);
            case RS, RW, CS, CS1, CS2, CS3 -> addressChanged(pin);
            case RST -> resetChanged(level);
            default -> dataChanged();
        }
        (level ? roseAt : fellAt).put(pin, now);
    }

    @Override
    public void release(Pin pin) {
        driven.remove(pin);
        high.add(pin);
    }

    @Override
    public boolean get(Pin pin) {
        tick();
        Pin strobe = high.contains(Pin.E) ? Pin.E : Pin.E2;
        int answering = high.contains(strobe) && high.contains(Pin.RW) ? selected(strobe) : 0;
        if (answering == 0 || !Pin.DATA.contains(pin)) {
            return high.contains(pin);
        }
        probe.requireTime(Rule.READ_DELAY, since(roseAt, strobe), limits.readDelay(), "the answer");
        int answer = chips.get(Integer.numberOfTrailingZeros(answering)).answer(high.contains(Pin.RS));
        return (answer >> Pin.DATA.indexOf(pin) & 1) != 0;
    }

    @Override
    public Bitmap glass() {
        tick();
        Bitmap glass = new Bitmap(size);
        chips.forEach(chip -> chip.paint(glass.canvas()));
        return glass;
    }

    @Override
    public List<Bitmap> customGlyphs() {
        return chips.stream().flatMap(chip -> chip.customGlyphs().stream()).toList();
    }

    @Override
    public EmulatorLog log() {
        return log;
    }

    @Override
    public void suffer(Fault fault, Random random) {
        tick();
        switch (fault) {
            case STRAY_STROBE -> chips.forEach(chip -> chip.write(random.nextBoolean(), random.nextInt(256)));
            case SCRAMBLED_RAM -> chips.forEach(chip -> chip.scrambleRam(random));
            case SCRAMBLED_REGISTERS -> chips.forEach(chip -> chip.scrambleRegisters(random));
            case BROWN_OUT -> chips = poweredChips();
        }
    }

    private List<EmulatedChip> poweredChips() {
        return IntStream.range(0, selects.chipCount())
                .mapToObj(number -> chipFactory.apply(new Probe(number, this::now, log)))
                .toList();
    }

    private void strobeChanged(Pin strobe, boolean rose) {
        if (rose) {
            strobeRose(strobe);
        } else {
            strobeFell(strobe);
        }
    }

    private void strobeRose(Pin strobe) {
        probe.requireTime(Rule.E_CYCLE, since(roseAt, strobe), limits.cycle(), "a cycle of E");
        probe.requireTime(Rule.E_LOW, since(fellAt, strobe), limits.low(), "E low");
        probe.requireTime(Rule.ADDRESS_SETUP, now - addressChangedAt, limits.addressSetup(), "address set-up");
        if (high.contains(Pin.RW) && selected(strobe) != 0) {
            if (Integer.bitCount(selected(strobe)) > 1 || high.containsAll(List.of(Pin.E, Pin.E2))) {
                probe.broke(Rule.BUS_CONTENTION, "two chips are read at once");
            }
            if (Pin.DATA.subList(4, 8).stream().anyMatch(driven::contains)) {
                probe.broke(Rule.BUS_CONTENTION, "the host drives the data lines during a read");
            }
        }
    }

    private void strobeFell(Pin strobe) {
        boolean writing = !high.contains(Pin.RW);
        // A PCF8574 holds E and R/W high from power-on. The end of that reads nothing that anyone could have written.
        if (!writing && strobeFellAt == LONG_AGO) {
            strobeFellAt = now;
            return;
        }
        probe.requireTime(Rule.E_HIGH, since(roseAt, strobe), limits.high(), "E high");
        strobeFellAt = now;
        if (writing) {
            probe.requireTime(Rule.DATA_SETUP, now - dataChangedAt, limits.dataSetup(), "data set-up");
            writeEndedAt = now;
        }
        for (int waiting = selected(strobe); waiting != 0; waiting &= waiting - 1) {
            EmulatedChip chip = chips.get(Integer.numberOfTrailingZeros(waiting));
            if (high.contains(Pin.RST) && writing) {
                chip.write(high.contains(Pin.RS), levels(Pin.DATA));
            } else if (high.contains(Pin.RST)) {
                chip.endRead(high.contains(Pin.RS));
            } else if (writing) {
                probe.broke(Rule.RESET, "a write while reset is low is lost");
            }
        }
    }

    private void addressChanged(Pin pin) {
        if (now == 0) {
            return; // A level from power-on, not an edge.
        }
        if (high.contains(Pin.E) || high.contains(Pin.E2)) {
            probe.broke(Rule.ADDRESS_HOLD, pin + " changed while E was high");
        } else {
            probe.requireTime(Rule.ADDRESS_HOLD, now - strobeFellAt, limits.addressHold(), "address hold");
        }
        addressChangedAt = now;
    }

    private void dataChanged() {
        if (dataChangedAt != now) { // Lines that change together are one breach.
            probe.requireTime(Rule.DATA_HOLD, now - writeEndedAt, limits.dataHold(), "data hold");
        }
        dataChangedAt = now;
    }

    private void resetChanged(boolean released) {
        if (released) {
            probe.requireTime(Rule.RESET, since(fellAt, Pin.RST), limits.resetPulse(), "a reset pulse");
        }
        chips.forEach(chip -> chip.reset(!released));
    }

    private int selected(Pin strobe) {
        return selects.chipsAt(strobe, levels(selects.lines()));
    }

    private int levels(List<Pin> lines) {
        int levels = 0;
        for (int i = 0; i < lines.size(); i++) {
            levels |= high.contains(lines.get(i)) ? 1 << i : 0;
        }
        return levels;
    }

    private long since(Map<Pin, Long> edges, Pin pin) {
        return now - edges.getOrDefault(pin, LONG_AGO);
    }

    private void tick() {
        now = time.nanos() - poweredAt;
    }

    private long now() {
        return now;
    }
}
