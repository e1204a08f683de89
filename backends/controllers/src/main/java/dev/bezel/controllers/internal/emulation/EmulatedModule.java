package dev.bezel.controllers.internal.emulation;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.emulator.Fault;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.time.TimeSource;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;

/** An emulated module: one or more chips that share a bus interface and a glass. */
public final class EmulatedModule implements Emulator {
    private final Size size;
    private final ChipSet chips;
    private final PinLevels pins;
    private final Receiver receiver;
    private final int resetPulseNanos;
    private final TimeSource time;
    private final long poweredAt;

    /** An emulator that only adds to another. */
    public interface Wrapper {
        Emulator module();
    }

    private EmulatedModule(Size size, ChipSet chips, Receiver receiver, int resetPulseNanos, TimeSource time) {
        this.size = size;
        this.chips = chips;
        this.pins = chips.pins;
        this.receiver = receiver;
        this.resetPulseNanos = resetPulseNanos;
        this.time = time;
        this.poweredAt = time.nanos();
    }

    /** Powers on a module with a parallel port. */
    public static Emulator parallel(
            Size size, Port port, BusLimits limits, TimeSource time, Function<ChipMonitor, EmulatedChip> chip) {
        ChipSet chips = new ChipSet(port.selects().chipCount(), chip);
        Receiver receiver = port.protocol() == Port.Protocol.INTEL
                ? new IntelReceiver(chips, limits)
                : new MotorolaReceiver(chips, port.selects(), limits);
        return new EmulatedModule(size, chips, receiver, limits.resetPulse(), time);
    }

    /** Powers on a module with one chip on SPI, with or without a D/C line as its port says. */
    public static Emulator spi(
            Size size, Port port, SerialLimits limits, TimeSource time, Function<ChipMonitor, EmulatedChip> chip) {
        ChipSet chips = new ChipSet(1, chip);
        Receiver receiver = new SpiReceiver(chips, limits, port.protocol() == Port.Protocol.FRAMED_SPI);
        return new EmulatedModule(size, chips, receiver, limits.resetPulse(), time);
    }

    /** Powers on a module with one chip on I2C, which answers at each of {@code addresses}. */
    public static Emulator i2c(
            Size size,
            List<Integer> addresses,
            SerialLimits limits,
            TimeSource time,
            Function<ChipMonitor, EmulatedChip> chip) {
        ChipSet chips = new ChipSet(1, chip);
        return new EmulatedModule(size, chips, new I2cReceiver(chips, addresses), limits.resetPulse(), time);
    }

    /** Returns the module that an emulator is or wraps. */
    public static EmulatedModule inside(Emulator emulator) {
        if (emulator instanceof Wrapper wrapper) {
            return inside(wrapper.module());
        }
        if (emulator instanceof EmulatedModule module) {
            return module;
        }
        throw new IllegalArgumentException("This works only with the emulators of Bezel's own chips");
    }

    /** Does {@link EmulatedChip#joinMidRun} for each chip, and starts the log and its times afresh. */
    public void joinMidRun() {
        tick();
        chips.all().forEach(EmulatedChip::joinMidRun);
        chips.log.restart(pins.now());
    }

    @Override
    public void set(Pin pin, boolean high) {
        if (!pins.drive(pin, high)) {
            return;
        }
        tick();
        if (pin == Pin.RST) {
            resetChanged(high);
        }
        receiver.changed(pin, high);
        pins.stamp(pin);
    }

    @Override
    public void release(Pin pin) {
        pins.release(pin);
    }

    @Override
    public boolean get(Pin pin) {
        tick();
        OptionalInt answer = Pin.DATA.contains(pin) ? receiver.answer() : OptionalInt.empty();
        return answer.isPresent() ? (answer.getAsInt() >> Pin.DATA.indexOf(pin) & 1) != 0 : pins.isHigh(pin);
    }

    @Override
    public Bitmap glass() {
        tick();
        Bitmap glass = new Bitmap(size);
        chips.all().forEach(chip -> chip.paint(glass.canvas()));
        return glass;
    }

    @Override
    public int contrast() {
        return chips.all().get(0).contrast();
    }

    @Override
    public List<Bitmap> customGlyphs() {
        return chips.all().stream()
                .flatMap(chip -> chip.customGlyphs().stream())
                .toList();
    }

    @Override
    public RecordingLog log() {
        return chips.log;
    }

    @Override
    public void suffer(Fault fault, Random random) {
        tick();

        switch (fault) {
            case STRAY_STROBE -> chips.all().forEach(chip -> chip.write(random.nextBoolean(), random.nextInt(256)));
            case SCRAMBLED_RAM -> chips.all().forEach(chip -> chip.scrambleRam(random));
            case SCRAMBLED_REGISTERS -> chips.all().forEach(chip -> chip.scrambleRegisters(random));
            case BROWN_OUT -> chips.powerOn();
        }
    }

    private void resetChanged(boolean released) {
        if (released) {
            chips.monitor.requireTime(Rule.RESET, pins.sinceFall(Pin.RST), resetPulseNanos, "a reset pulse");
        }
        chips.all().forEach(chip -> chip.reset(!released));
    }

    private void tick() {
        pins.advanceTo(time.nanos() - poweredAt);
    }
}
