package dev.bezel.controllers.internal.transport;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.ReadablePins;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.time.TimeSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Motorola-style parallel bus on pins that are set one at a time.
 *
 * <p>The next byte is put on the data lines while the chip is still busy with the last one. A write therefore costs
 * only the chip's execution time and one strobe, as long as setting the pins takes less time than that. Each wait is
 * measured from a clock reading taken after the pin was set, so a delay in the host can only make it longer.
 */
final class GpioBus implements Bus {

    private final PinCache pins;
    private final @Nullable ReadablePins readable;
    private final TimeSource time;
    private final Timing timing;
    private final ChipSelects selects;
    private final List<Pin> data;
    /** The select lines' levels for each set of chips. */
    private final int[] selectLevels;

    /** When the chips are done with the last transfer. */
    private long readyAt;
    /** When the lines may change again. */
    private long heldUntil;
    /** When E may rise again. */
    private long nextRise;
    /**
     * True from the start of a strobe to its end. If setting a pin fails in between, it stays true, and the next access
     * ends the strobe first.
     */
    private boolean strobing;

    private boolean leisurely;

    GpioBus(BusKind kind, ChipSelects selects, Timing timing, Pins pins, TimeSource time) {
        this.pins = new PinCache(pins);
        this.readable = pins instanceof ReadablePins both ? both : null;
        this.time = time;
        this.timing = timing;
        this.selects = selects;
        this.data = kind.dataPins();
        this.selectLevels = SelectLevels.tableOf(selects);
    }

    @Override
    public int dataLines() {
        return data.size();
    }

    @Override
    public void write(int chips, boolean rs, int value, int busyNanos) {
        for (int shift = Byte.SIZE - data.size(); shift >= 0; shift -= data.size()) {
            writeLines(chips, rs, value >> shift);
        }
        readyAt += busyNanos;
    }

    @Override
    public void strobeOnce(int chips, int value, int busyNanos) {
        writeLines(chips, false, value >> (Byte.SIZE - data.size()));
        readyAt += busyNanos;
    }

    @Override
    public boolean canRead() {
        return readable != null;
    }

    @Override
    public int read(int chip, boolean rs, int busyNanos) {
        if (readable == null) {
            return Bus.super.read(chip, rs, busyNanos);
        }
        int value = 0;
        for (int bits = 0; bits < Byte.SIZE; bits += data.size()) {
            value = value << data.size() | readLines(readable, 1 << chip, rs);
        }
        readyAt += busyNanos;
        return value;
    }

    @Override
    public void reset(int pulseNanos, int recoveryNanos) {
        settle(0);
        pins.pulseLow(Pin.RST, pulseNanos, time);
        readyAt = time.nanos() + recoveryNanos;
    }

    @Override
    public void settle(int nanos) {
        endBrokenStrobe();
        BusDelay.until(time, Math.max(time.nanos(), readyAt) + nanos, leisurely);
    }

    @Override
    public int cost(int busyNanos, boolean switchesRegister) {
        return Byte.SIZE / data.size() * timing.nanos(Wait.E_CYCLE) + busyNanos;
    }

    @Override
    public void leisurely(boolean unhurried) {
        leisurely = unhurried;
    }

    private void writeLines(int chips, boolean rs, int lines) {
        awaitHold();
        address(chips, rs, false);
        for (int i = 0; i < data.size(); i++) {
            pins.set(data.get(i), (lines >> i & 1) != 0);
        }
        long linesSet = time.nanos();
        long rose = raise(chips, linesSet);
        lower(chips, Math.max(rose + timing.nanos(Wait.E_HIGH), linesSet + timing.nanos(Wait.DATA_SETUP)));
    }

    private int readLines(ReadablePins input, int chips, boolean rs) {
        awaitHold();
        for (Pin pin : data) {
            pins.release(pin, input);
        }
        address(chips, rs, true);
        long rose = raise(chips, time.nanos());
        time.waitUntil(rose + timing.nanos(Wait.READ_DELAY));
        int lines = 0;
        for (int i = 0; i < data.size(); i++) {
            lines |= input.get(data.get(i)) ? 1 << i : 0;
        }
        lower(chips, rose + timing.nanos(Wait.E_HIGH));
        return lines;
    }

    private void awaitHold() {
        endBrokenStrobe();
        time.waitUntil(heldUntil);
    }

    private void address(int chips, boolean rs, boolean reading) {
        int levels = SelectLevels.lookUp(selectLevels, chips);
        for (int i = 0; i < selects.lines().size(); i++) {
            pins.set(selects.lines().get(i), (levels >> i & 1) != 0);
        }
        pins.set(Pin.RS, rs);
        pins.set(Pin.RW, reading);
    }

    /** Raises E once everything allows it, and returns when it rose. */
    private long raise(int chips, long addressSet) {
        long earliest = Math.max(Math.max(readyAt, nextRise), addressSet + timing.nanos(Wait.ADDRESS_SETUP));
        BusDelay.until(time, earliest, leisurely);
        strobing = true;
        setStrobes(chips, true);
        long rose = time.nanos();
        nextRise = rose + timing.nanos(Wait.E_CYCLE);
        return rose;
    }

    private void lower(int chips, long notBefore) {
        time.waitUntil(notBefore);
        setStrobes(chips, false);
        strobing = false;
        long fell = time.nanos();
        readyAt = fell;
        heldUntil = fell + Math.max(timing.nanos(Wait.ADDRESS_HOLD), timing.nanos(Wait.DATA_HOLD));
        nextRise = Math.max(nextRise, fell + timing.nanos(Wait.E_LOW));
    }

    private void endBrokenStrobe() {
        if (strobing) {
            lower(-1, time.nanos() + timing.nanos(Wait.E_HIGH));
        }
    }

    private void setStrobes(int chips, boolean high) {
        for (int chip = 0; chip < selects.chipCount(); chip++) {
            if ((chips >> chip & 1) != 0) {
                pins.set(selects.strobe(chip), high);
            }
        }
    }
}
