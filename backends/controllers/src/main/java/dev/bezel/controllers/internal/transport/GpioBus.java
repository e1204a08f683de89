package dev.bezel.controllers.internal.transport;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.time.TimeSource;
import java.util.List;

/**
 * A Motorola-style parallel bus on GPIOs.
 *
 * <p>Where pins are set one at a time, the next byte is put on the data lines while the chip is still busy with the
 * last one. A write therefore costs only the chip's execution time and one strobe, as long as setting the pins takes
 * less time than that. Where they are set at once, the data goes out with the rise of E, since a chip takes it only
 * when E falls. A strobe is then two calls, and one more if RS or a select changes.
 *
 * <p>Each wait is measured from a clock reading taken after the pin was set, so a delay in the host can only make it
 * longer.
 */
final class GpioBus implements Bus {
    private static final int RS = PinGroup.bit(Pin.RS);
    private static final int RW = PinGroup.bit(Pin.RW);

    private final PinGroup group;
    private final PinCache pins;
    private final TimeSource time;
    private final Timing timing;
    private final ChipSelects selects;
    private final List<Pin> data;

    /** The data lines are neighbours in a mask, and this is the bit of the lowest. */
    private final int dataShift;

    private final int dataMask;
    private final int addressMask;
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
        this.group = PinGroup.of(pins);
        this.pins = new PinCache(group);
        this.time = time;
        this.timing = timing;
        this.selects = selects;
        this.data = kind.dataPins();
        this.dataMask = PinGroup.maskOf(data);
        this.dataShift = Integer.numberOfTrailingZeros(dataMask);
        this.addressMask = PinGroup.maskOf(selects.lines()) | RS | RW;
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
        return group.canRead();
    }

    @Override
    public int read(int chip, boolean rs, int busyNanos) {
        if (!canRead()) {
            return Bus.super.read(chip, rs, busyNanos);
        }
        int value = 0;
        for (int bits = 0; bits < Byte.SIZE; bits += data.size()) {
            value = value << data.size() | readLines(1 << chip, rs);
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
        int levels = (lines << dataShift) & dataMask;
        int withStrobe = group.setsAtOnce() ? dataMask : 0;
        pins.setAll(dataMask & ~withStrobe, levels);
        long linesSet = time.nanos();
        long rose = raise(chips, linesSet, withStrobe, levels);
        long dataSet = withStrobe == 0 ? linesSet : rose;
        lower(chips, Math.max(rose + timing.nanos(Wait.E_HIGH), dataSet + timing.nanos(Wait.DATA_SETUP)));
    }

    private int readLines(int chips, boolean rs) {
        awaitHold();
        pins.releaseAll(dataMask);
        address(chips, rs, true);
        long rose = raise(chips, time.nanos(), 0, 0);
        time.waitUntil(rose + timing.nanos(Wait.READ_DELAY));
        int lines = group.getAll(dataMask) >> dataShift;
        lower(chips, rose + timing.nanos(Wait.E_HIGH));
        return lines;
    }

    private void awaitHold() {
        endBrokenStrobe();
        time.waitUntil(heldUntil);
    }

    private void address(int chips, boolean rs, boolean reading) {
        int selected = SelectLevels.lookUp(selectLevels, chips);
        int levels = (rs ? RS : 0) | (reading ? RW : 0);
        for (int i = 0; i < selects.lines().size(); i++) {
            levels |= (selected >> i & 1) != 0 ? PinGroup.bit(selects.lines().get(i)) : 0;
        }
        pins.setAll(addressMask, levels);
    }

    /** Raises E once everything allows it, sets {@code others} in the same call, and returns when it rose. */
    private long raise(int chips, long addressSet, int others, int levels) {
        long earliest = Math.max(Math.max(readyAt, nextRise), addressSet + timing.nanos(Wait.ADDRESS_SETUP));
        BusDelay.until(time, earliest, leisurely);
        strobing = true;
        int strobes = strobesOf(chips);
        pins.setAll(strobes | others, strobes | levels);
        long rose = time.nanos();
        nextRise = rose + timing.nanos(Wait.E_CYCLE);
        return rose;
    }

    private void lower(int chips, long notBefore) {
        time.waitUntil(notBefore);
        pins.setAll(strobesOf(chips), 0);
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

    private int strobesOf(int chips) {
        int strobes = 0;
        for (int chip = 0; chip < selects.chipCount(); chip++) {
            strobes |= (chips >> chip & 1) != 0 ? PinGroup.bit(selects.strobe(chip)) : 0;
        }
        return strobes;
    }
}
