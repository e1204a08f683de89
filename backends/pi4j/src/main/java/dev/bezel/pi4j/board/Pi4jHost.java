package dev.bezel.pi4j.board;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.event.ShutdownEvent;
import com.pi4j.event.ShutdownListener;
import com.pi4j.io.IO;
import com.pi4j.io.IOType;
import com.pi4j.io.i2c.I2C;
import com.pi4j.io.pwm.Pwm;
import com.pi4j.io.pwm.PwmType;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiBus;
import com.pi4j.io.spi.SpiChipSelect;
import com.pi4j.io.spi.SpiMode;
import com.pi4j.provider.Provider;
import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.bus.SpiDevice;
import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.controllers.internal.board.Advice;
import dev.bezel.controllers.internal.board.Host;
import dev.bezel.controllers.internal.board.InputLines;
import dev.bezel.controllers.internal.board.OutputLines;
import dev.bezel.controllers.internal.parse.LineAddress;
import dev.bezel.controllers.internal.pwm.PwmChannel;
import dev.bezel.controllers.internal.pwm.SystemFiles;
import dev.bezel.controllers.wiring.Controls;
import dev.bezel.controllers.wiring.I2cLine;
import dev.bezel.controllers.wiring.SpiLine;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.log.SafeLogger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Opens inputs and outputs in a Pi4J context and remembers them, so that all can be given back. */
public final class Pi4jHost implements Host {
    /** Pi4J's own PWM providers pick the wrong chip on a Pi 5 and put the light out on closing, so sysfs is used. */
    private static final Pattern OWN_PWM = Pattern.compile("(linuxfs|ffm|pigpio|raspberrypi)-.*");

    private final Context pi4j;
    private final Limits limits;
    private final ErrorHints hints;
    private final Runnable afterwards;
    private final Deque<Runnable> givingBack = new ArrayDeque<>();
    private volatile boolean closed;

    /** The context frees its native lines when it shuts down, so ours must be given back before. */
    private final ShutdownListener onShutdown = new ShutdownListener() {
        @Override
        public void beforeShutdown(ShutdownEvent event) {
            giveBack();
        }

        @Override
        public void onShutdown(ShutdownEvent event) {}
    };

    private Pi4jHost(Context pi4j, Limits limits, Runnable afterwards) {
        this.pi4j = pi4j;
        this.limits = limits;
        this.hints = new ErrorHints(limits);
        this.afterwards = afterwards;
        pi4j.addListener(onShutdown);
    }

    /** Returns a wiring's host, which leaves its context open, or throws {@link BackendUnavailableException}. */
    public static Host in(Context pi4j, Limits limits, Wiring wiring) {
        Limits.requireNumberedGpios(wiring);
        return new Pi4jHost(pi4j, limits, () -> {});
    }

    /** As {@link #in}, with a new context that is shut down when the host is closed. */
    public static Host withOwnContext(Limits limits, Wiring wiring) {
        Limits.requireNumberedGpios(wiring);
        limits.requireProcessor();
        try {
            Context pi4j = Pi4J.newAutoContext();
            return new Pi4jHost(pi4j, limits, pi4j::shutdown);
        } catch (RuntimeException | LinkageError e) {
            throw limits.cannotLoad(e);
        }
    }

    @Override
    public OutputLines outputs(List<Gpio> gpios, int levels) {
        List<Line> lines = new ArrayList<>();
        for (Gpio gpio : gpios) {
            boolean high = (levels >> lines.size() & 1) != 0;
            lines.add(line(
                    gpio,
                    number -> isGpiod(IOType.DIGITAL_OUTPUT)
                            ? GpiodLine.output(number, gpio, high)
                            : ProviderLine.output(pi4j, number, gpio.use(), high)));
        }
        return new Pi4jOutputs(lines);
    }

    @Override
    public InputLines inputs(List<Gpio> gpios, List<Controls.Pull> pulls) {
        Semaphore edges = new Semaphore(0);
        List<Line> lines = new ArrayList<>();
        for (Gpio gpio : gpios) {
            Controls.Pull pull = pulls.get(lines.size());
            lines.add(line(
                    gpio,
                    number -> isGpiod(IOType.DIGITAL_INPUT)
                            ? GpiodLine.input(number, gpio, pull, edges::release, () -> closed)
                            : ProviderLine.input(pi4j, number, gpio.use(), pull, edges::release)));
        }
        return new Pi4jInputs(lines, edges);
    }

    @Override
    public I2cTarget i2c(I2cLine line) {
        I2C device = claim(
                () -> pi4j.create(I2C.newConfigBuilder(pi4j)
                        .id("bezel-i2c" + line.bus() + "-0x" + Integer.toHexString(line.address()))
                        .bus(line.bus())
                        .device(line.address())
                        .build()),
                this::shutDown,
                failure -> hints.ofI2c(failure, line));
        return new Pi4jI2c(device, limits);
    }

    @Override
    public SpiDevice spi(SpiLine line, int hertz) {
        boolean isLinuxFs = providerOf(IOType.SPI)
                .filter(provider -> provider.id().startsWith("linuxfs"))
                .isPresent();
        limits.requireSpi(isLinuxFs);
        SpiBus bus = SpiBus.getByNumber(line.bus());
        SpiChipSelect select = SpiChipSelect.getByNumber(line.select());
        if (bus == null || select == null) {
            throw Limits.unavailable("Pi4J has no number for " + Advice.deviceOf(line));
        }
        Spi device = claim(
                () -> pi4j.create(Spi.newConfigBuilder(pi4j)
                        .id("bezel-spi" + line.bus() + "-" + line.select())
                        .bus(bus)
                        .chipSelect(select)
                        .mode(SpiMode.MODE_0)
                        .baud(hertz)
                        .build()),
                this::shutDown,
                failure -> hints.ofSpi(failure, line));
        return new Pi4jSpi(device, isLinuxFs);
    }

    /** Uses a provider that the app has added to its context, such as one for a PWM chip on I2C. */
    @Override
    public Optional<PwmChannel> pwm(int channel, String use) {
        if (providerOf(IOType.PWM)
                .filter(provider -> !OWN_PWM.matcher(provider.id()).matches())
                .isEmpty()) {
            return Optional.empty();
        }
        Pwm pwm = claim(
                () -> pi4j.create(Pwm.newConfigBuilder(pi4j)
                        .id("bezel-pwm" + channel)
                        .address(channel)
                        .pwmType(PwmType.HARDWARE)
                        .frequency(PwmChannel.DIMMING_HZ)
                        .build()),
                this::shutDown,
                failure -> hints.of(failure, "PWM channel " + channel, use));
        return Optional.of((hertz, duty) -> pwm.on(100 * duty, hertz));
    }

    @Override
    public SystemFiles files() {
        return limits.files();
    }

    @Override
    public void close() {
        pi4j.removeListener(onShutdown);
        if (giveBack()) {
            afterwards.run();
        }
    }

    /** Tells whether this was the first call. One thing that cannot be closed must not keep the others open. */
    private synchronized boolean giveBack() {
        boolean first = !closed;
        closed = true;
        while (!givingBack.isEmpty()) {
            try {
                givingBack.pop().run();
            } catch (RuntimeException e) {
                SafeLogger.of(Pi4jHost.class).log(System.Logger.Level.WARNING, "Pi4J could not close a pin", e);
            }
        }
        return first;
    }

    private Line line(Gpio gpio, IntFunction<Line> opening) {
        // A wiring with any other kind of address gets no host.
        LineAddress.Numbered plain = (LineAddress.Numbered) gpio.address();
        return claim(() -> opening.apply(plain.number()), Line::close, failure -> hints.ofGpio(failure, gpio));
    }

    private <T> T claim(Supplier<T> opening, Consumer<T> closing, Function<Throwable, RuntimeException> explain) {
        try {
            T opened = opening.get();
            givingBack.push(() -> closing.accept(opened));
            return opened;
        } catch (BusException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw explain.apply(e);
        }
    }

    private void shutDown(IO<?, ?, ?> opened) {
        if (pi4j.registry().exists(opened.id())) {
            pi4j.shutdown(opened.id());
        }
    }

    private boolean isGpiod(IOType type) {
        return providerOf(type)
                .filter(provider -> provider.getClass().getName().startsWith("com.pi4j.plugin.gpiod."))
                .isPresent();
    }

    private Optional<Provider<?, ?, ?>> providerOf(IOType type) {
        return pi4j.hasProvider(type) ? Optional.of(pi4j.<Provider<?, ?, ?>>provider(type)) : Optional.empty();
    }
}
