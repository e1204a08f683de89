package dev.bezel.linux.board;

import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.bus.SpiDevice;
import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.controllers.internal.board.Advice;
import dev.bezel.controllers.internal.board.Host;
import dev.bezel.controllers.internal.board.InputLines;
import dev.bezel.controllers.internal.board.OutputLines;
import dev.bezel.controllers.internal.pwm.SystemFiles;
import dev.bezel.controllers.wiring.Controls;
import dev.bezel.controllers.wiring.I2cLine;
import dev.bezel.controllers.wiring.SpiLine;
import dev.bezel.linux.kernel.BusAbi;
import dev.bezel.linux.kernel.Descriptor;
import dev.bezel.linux.kernel.Errno;
import dev.bezel.linux.kernel.GpioAbi;
import dev.bezel.linux.kernel.Kernel;
import dev.bezel.linux.kernel.KernelException;
import dev.bezel.linux.kernel.LibC;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Claims lines and buses from the kernel's devices, and remembers each descriptor so that all can be closed. */
public final class LinuxHost implements Host {
    private final Kernel kernel;
    private final SystemFiles files;
    private final Deque<Descriptor> open = new ArrayDeque<>();

    /** A wiring with no GPIOs must work on a computer that has none. */
    private @Nullable GpioChips chips;

    LinuxHost(Kernel kernel, SystemFiles files) {
        this.kernel = kernel;
        this.files = files;
    }

    /** Returns a host on the running kernel, or throws {@link BackendUnavailableException}. */
    public static Host here() {
        String system = System.getProperty("os.name", "");
        if (!system.equals("Linux")) {
            throw new BackendUnavailableException("This is " + system + ", not a Raspberry Pi or another Linux board."
                    + " Run this on the board, or " + Advice.ON_A_DESK);
        }
        try {
            return new LinuxHost(LibC.load(), SystemFiles.REAL);
        } catch (LinkageError e) {
            throw new BackendUnavailableException(
                    "JNA cannot load its native library: " + Advice.causeOf(e) + ". Start Java with"
                            + " -Djna.tmpdir=FOLDER, naming a folder that this user may write and run programs from",
                    e);
        }
    }

    @Override
    public OutputLines outputs(List<Gpio> gpios, int levels) {
        List<GpioChips.Place> places = gpios.stream().map(this::findFree).toList();
        List<LinuxOutputs.OnChip> requests = new ArrayList<>();
        places.stream().map(GpioChips.Place::chip).distinct().forEach(chip -> {
            int[] indexes = IntStream.range(0, places.size())
                    .filter(i -> places.get(i).chip() == chip)
                    .toArray();
            List<Integer> pulled = new ArrayList<>();
            int own = 0;
            for (int index : indexes) {
                boolean high = (levels >> index & 1) != 0;
                own |= high ? 1 << pulled.size() : 0;
                pulled.add(GpioAbi.FLAG_OUTPUT | flagOf(high ? Controls.Pull.UP : Controls.Pull.DOWN));
            }
            List<LineConfig> choices = List.of(
                    new LineConfig(pulled, own),
                    new LineConfig(Collections.nCopies(indexes.length, GpioAbi.FLAG_OUTPUT), own));
            LineRequest request = request(
                    Arrays.stream(indexes).mapToObj(gpios::get).toList(),
                    Arrays.stream(indexes).mapToObj(places::get).toList(),
                    choices);
            requests.add(new LinuxOutputs.OnChip(request, indexes));
        });
        return new LinuxOutputs(requests);
    }

    @Override
    public InputLines inputs(List<Gpio> gpios, List<Controls.Pull> pulls) {
        List<LineRequest> lines = new ArrayList<>();
        for (Gpio gpio : gpios) {
            int input = GpioAbi.FLAG_INPUT | flagOf(pulls.get(lines.size()));
            List<LineConfig> choices = Stream.of(input | LinuxInputs.BOTH_EDGES, input)
                    .map(flags -> new LineConfig(List.of(flags), 0))
                    .toList();
            lines.add(request(List.of(gpio), List.of(findFree(gpio)), choices));
        }
        return new LinuxInputs(kernel, lines, keep(new Descriptor(kernel, kernel.eventfd())));
    }

    @Override
    public I2cTarget i2c(I2cLine line) {
        Path device = files.path("/dev/i2c-" + line.bus());
        try {
            return new LinuxI2c(open(device), line);
        } catch (KernelException e) {
            if (e.errno() == Errno.EBUSY) {
                throw new BusException(
                        "A driver of the kernel has 0x" + Integer.toHexString(line.address()) + " on I2C bus "
                                + line.bus() + ", which i2cdetect shows as UU. Turn off the overlay that loads it",
                        e);
            }
            throw ofBus(e, "I2C bus " + line.bus(), device, "i2c", Advice.i2cIsOff(line.bus()));
        }
    }

    @Override
    public SpiDevice spi(SpiLine line, int hertz) {
        Path path = files.path(Advice.deviceOf(line));
        try {
            Descriptor device = open(path);
            ByteBuffer value = Kernel.buffer(Integer.BYTES);
            device.ioctl(BusAbi.SPI_IOC_RD_MODE, value);
            // The other bits, such as the select's polarity, are the device tree's to choose.
            int mode = value.get(0) & ~(BusAbi.SPI_CPHA | BusAbi.SPI_CPOL | BusAbi.SPI_LSB_FIRST);
            device.ioctl(BusAbi.SPI_IOC_WR_MODE, value.put(0, (byte) mode));
            device.ioctl(BusAbi.SPI_IOC_WR_BITS_PER_WORD, value.put(0, (byte) Byte.SIZE));
            device.ioctl(BusAbi.SPI_IOC_WR_MAX_SPEED_HZ, value.putInt(0, hertz));
            return device::write;
        } catch (KernelException e) {
            throw ofBus(e, "SPI bus " + line.bus(), path, "spi", Advice.spiIsOff(line));
        }
    }

    @Override
    public SystemFiles files() {
        return files;
    }

    @Override
    public synchronized void close() {
        while (!open.isEmpty()) {
            open.pop().close();
        }
    }

    private GpioChips.Place findFree(Gpio gpio) {
        if (chips == null) {
            chips = new GpioChips(kernel, files, this::open);
        }
        return chips.findFree(gpio);
    }

    private LineRequest request(List<Gpio> gpios, List<GpioChips.Place> places, List<LineConfig> choices) {
        try {
            LineRequest request = places.get(0)
                    .chip()
                    .request(places.stream().map(GpioChips.Place::offset).toList(), choices);
            keep(request.descriptor());
            return request;
        } catch (KernelException e) {
            String all = gpios.stream()
                    .map(gpio -> gpio.address() + " for " + gpio.use())
                    .collect(Collectors.joining(", "));
            throw new BusException(
                    "Cannot use " + all + ": " + e.getMessage() + ". Check with gpioinfo that no overlay holds a line",
                    e);
        }
    }

    private Descriptor open(Path device) {
        return keep(new Descriptor(kernel, kernel.open(device.toString())));
    }

    private Descriptor keep(Descriptor descriptor) {
        open.push(descriptor);
        return descriptor;
    }

    private static BusException ofBus(KernelException failure, String what, Path device, String group, String isOff) {
        if (failure.isDenied()) {
            return new BusException(Advice.notPermitted(what, device, group), failure);
        }
        return new BusException(
                failure.errno() == Errno.ENOENT
                        ? isOff
                        : "Cannot set " + what + " up: " + failure.getMessage() + ". The kernel's log may say why",
                failure);
    }

    private static int flagOf(Controls.Pull pull) {
        return switch (pull) {
            case UP -> GpioAbi.FLAG_BIAS_PULL_UP;
            case DOWN -> GpioAbi.FLAG_BIAS_PULL_DOWN;
            case OFF -> GpioAbi.FLAG_BIAS_DISABLED;
        };
    }
}
