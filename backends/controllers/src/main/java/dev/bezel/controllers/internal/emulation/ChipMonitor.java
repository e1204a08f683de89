package dev.bezel.controllers.internal.emulation;

import dev.bezel.controllers.emulator.BrokenRule;
import dev.bezel.controllers.emulator.DecodedInstruction;
import dev.bezel.controllers.emulator.Rule;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Gives an emulated chip its clock and its busy flag, and logs what it decodes and which rules the host breaks. */
public final class ChipMonitor {
    private final int chip;
    private final LongSupplier clock;
    private final RecordingLog log;
    private long busySince;
    private long busyNanos;
    private Rule busyRule = Rule.BUSY;
    private String busyWith = "";

    ChipMonitor(int chip, LongSupplier clock, RecordingLog log) {
        this.chip = chip;
        this.clock = clock;
        this.log = log;
    }

    /** Returns the chip's number on its module. */
    public int chip() {
        return chip;
    }

    /** Returns the nanoseconds since power-on. */
    public long now() {
        return clock.getAsLong();
    }

    /** Returns the source of the random values that RAM and registers hold at power-on. It is the same in each run. */
    public Random noise() {
        return new Random(0x1CD + chip);
    }

    /** Makes the chip busy from now. A write meanwhile breaks {@code rule}. */
    public void busyFor(long nanos, Rule rule, String activity) {
        busySince = now();
        busyNanos = nanos;
        busyRule = rule;
        busyWith = activity;
    }

    public boolean isBusy() {
        return now() - busySince < busyNanos;
    }

    /** Reports an access that the chip is too busy for. */
    public void requireReady() {
        requireTime(busyRule, now() - busySince, busyNanos, busyWith);
    }

    public void broke(Rule rule, String detail) {
        log.add(new BrokenRule(log.stamp(now()), rule, detail));
    }

    /** Logs a byte that the chip took or gave. */
    public void decoded(boolean rs, int value, Supplier<String> meaning) {
        log.add(() -> new DecodedInstruction(log.stamp(now()), chip, rs, value, meaning.get()));
    }

    /** Returns a byte as two hex digits. */
    public static String hex(int value) {
        return HexFormat.of().withUpperCase().toHexDigits((byte) value);
    }

    /** Reports a breach if {@code what} was given less time than it needs. */
    void requireTime(Rule rule, long given, long needed, String what) {
        if (given < needed && log.confirms(needed - given)) {
            broke(rule, what + " needs " + duration(needed) + " but got " + duration(given));
        }
    }

    private static String duration(long nanos) {
        return nanos < 10_000
                ? nanos + " ns"
                : BigDecimal.valueOf(nanos, 3).stripTrailingZeros().toPlainString() + " µs";
    }
}
