package dev.bezel.controllers.internal.transport;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.Lamp;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.display.Backlight;
import dev.bezel.time.TimeSource;
import java.util.List;
import java.util.Map;

/**
 * A parallel bus behind an I2C port expander.
 *
 * <p>Each strobe takes two values on the expander's port: the data with E high, and then the same data with E low. RS
 * and the chip selects must be stable before E rises, so changing them takes one more value.
 *
 * <p>Sending a value takes longer than any set-up or hold time. If the chip stays busy for longer than that, the last
 * value is repeated to fill the time, so that a whole frame can go in one I2C transfer.
 */
final class ExpanderBus implements Bus {
    /** Repair can stop for a key only between transfers. Shorter ones than this would slow it down noticeably. */
    private static final int LEISURELY_TRANSFER_NANOS = 4_000_000;

    /** The most repeated values that fill a wait. For a longer wait the transfer ends, and the host waits instead. */
    private static final int MOST_IDLE_VALUES = 16;

    /** The module may take the first port value as an access. This is the time that it gets to finish that. */
    private static final int STRAY_ACCESS_NANOS = 100_000;

    private final Expander expander;
    private final ChipSelects selects;
    private final int[] selectLevels;
    private final List<Pin> data;
    private final ExpanderWriter port;
    private final TimeSource time;

    private int value;
    /** Whether the expander is set up, and its port known to have {@link #value}. */
    private boolean known;
    /** The part of the chip's busy time that will still remain after the values added so far have been sent. */
    private long owedNanos;

    private long readyAt;
    private boolean leisurely;

    ExpanderBus(Expander expander, ChipSelects selects, I2cDevice device, TimeSource time) {
        this.expander = expander;
        this.selects = selects;
        this.selectLevels = SelectLevels.tableOf(selects);
        this.data = expander.dataPins();
        this.port = new ExpanderWriter(expander, device);
        this.time = time;
        // Start with all bits high. That makes a PCF8574's pins inputs, which is the safe state for the unused ones.
        this.value = -1;
        expander.pins().keySet().forEach(pin -> value = with(value, pin, pin.restsHigh()));
        this.value = lit(value, Backlight.ON);
    }

    @Override
    public int dataLines() {
        return data.size();
    }

    @Override
    public void write(int chips, boolean rs, int byteValue, int busyNanos) {
        for (int shift = Byte.SIZE - data.size(); shift >= 0; shift -= data.size()) {
            strobe(chips, rs, byteValue >> shift);
        }
        owedNanos = busyNanos;
        if (leisurely && port.waitingNanos() >= LEISURELY_TRANSFER_NANOS) {
            send();
        }
    }

    @Override
    public void strobeOnce(int chips, int byteValue, int busyNanos) {
        strobe(chips, false, byteValue >> (Byte.SIZE - data.size()));
        owedNanos = busyNanos;
    }

    @Override
    public void reset(int pulseNanos, int recoveryNanos) {
        settle(0);
        requireKnown();
        add(with(value, Pin.RST, false));
        settle(pulseNanos);
        add(with(value, Pin.RST, true));
        settle(recoveryNanos);
    }

    @Override
    public void settle(int nanos) {
        send();
        BusDelay.until(time, Math.max(time.nanos(), readyAt) + nanos, true);
    }

    @Override
    public int cost(int busyNanos, boolean switchesRegister) {
        int values = 2 * Byte.SIZE / data.size() + (switchesRegister ? 1 : 0);
        return (values + Math.max(0, busyNanos - 1) / port.valueNanos()) * port.valueNanos();
    }

    @Override
    public void leisurely(boolean unhurried) {
        leisurely = unhurried;
    }

    @Override
    public void light(Backlight backlight) {
        value = lit(value, backlight);
        if (known) { // Otherwise it goes out with the start-up.
            add(value);
            send();
        }
    }

    @Override
    public void refresh() {
        send();
        known = false;
        port.configure(value);
        known = true;
        add(value);
    }

    private void strobe(int chips, boolean rs, int lines) {
        requireKnown();
        if (port.isNearlyFull() || owedNanos > (long) MOST_IDLE_VALUES * port.valueNanos()) {
            send();
        }
        int levels = SelectLevels.lookUp(selectLevels, chips);
        int addressed = with(with(value, Pin.RS, rs), selects.lines(), levels);
        if (addressed != value) {
            add(addressed);
        }
        while (owedNanos > port.valueNanos()) {
            add(value);
        }
        int loaded = with(value, data, lines);
        add(withStrobes(loaded, chips, true));
        add(loaded);
    }

    /**
     * Sets the expander up, unless that is known to be done. A PCF8574 powers up with E and R/W high, which the module
     * takes as a read. Lowering E before R/W ends that read harmlessly.
     */
    private void requireKnown() {
        if (!known) {
            port.configure(value);
            if (expander.chip() == BusKind.PCF8574) {
                port.add(with(with(value, Pin.RW, true), Pin.RS, true));
            }
            add(value);
            owedNanos = STRAY_ACCESS_NANOS;
            known = true;
        }
    }

    private void add(int next) {
        value = next;
        port.add(next);
        owedNanos -= port.valueNanos();
    }

    private void send() {
        BusDelay.until(time, readyAt, true);
        boolean wasKnown = known;
        known = false;
        port.send();
        known = wasKnown;
        readyAt = time.nanos() + Math.max(0, owedNanos);
        owedNanos = 0;
    }

    private int lit(int port, Backlight backlight) {
        int next = port;
        for (Map.Entry<Lamp, Integer> lamp : expander.lamps().entrySet()) {
            next = withBit(next, lamp.getValue(), lamp.getKey().isOn(backlight) == expander.lampsActiveHigh());
        }
        return next;
    }

    private int withStrobes(int port, int chips, boolean high) {
        int next = port;
        for (int chip = 0; chip < selects.chipCount(); chip++) {
            next = (chips >> chip & 1) != 0 ? with(next, selects.strobe(chip), high) : next;
        }
        return next;
    }

    private int with(int port, List<Pin> lines, int levels) {
        int next = port;
        for (int i = 0; i < lines.size(); i++) {
            next = with(next, lines.get(i), (levels >> i & 1) != 0);
        }
        return next;
    }

    private int with(int port, Pin pin, boolean high) {
        Integer bit = expander.pins().get(pin);
        return bit == null ? port : withBit(port, bit, high);
    }

    private static int withBit(int port, int bit, boolean high) {
        return high ? port | (1 << bit) : port & ~(1 << bit);
    }
}
