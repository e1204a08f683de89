import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.bus.SpiDevice;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.internal.emulation.EmulatedExpander;
import dev.bezel.controllers.internal.transport.BitBangI2c;
import dev.bezel.controllers.internal.transport.BitBangSpi;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.controllers.wiring.WiringFile;
import dev.bezel.image.Pbm;
import dev.bezel.time.VirtualTime;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives what QEMU saw at the Pi's registers to an emulated module, and compares its glass with a headless run's. The
 * times are the host's and the serial clocks are made up, so a timing rule that is kept shows only the right order.
 */
public final class ComparePictures {
    private static final Pattern EVENT = Pattern.compile("\\d+@(\\d+)\\.(\\d{6}):(\\w+) (.*)");
    private static final Pattern WRITE = Pattern.compile("addr 0x\\w*(\\w{4}) value 0x(\\w+)");
    private static final Pattern I2C_BYTE = Pattern.compile("addr:0x(\\w+)\\) data:0x(\\w+)");

    /** The registers of the GPIO block, and of SPI 0, by the end of their addresses. */
    private static final int LAST_FUNCTION_SELECT = 0x08;

    private static final int SET = 0x1C;
    private static final int CLEAR = 0x28;
    private static final int PULL = 0x94;
    private static final int PULL_CLOCK = 0x98;
    private static final int MARK = 0xB0;
    private static final int SPI_CONTROL = 0x4000;
    private static final int SPI_FIFO = 0x4004;
    private static final int SPI_DIVIDER = 0x4008;

    /** The kernel divides this clock to get that of SPI. */
    private static final int CORE_MEGAHERTZ = 400;

    /** Longer than any instruction takes. */
    private static final Duration LONGEST_BUSY = Duration.ofMillis(10);

    private static final int SPI_ACTIVE = 0x80;
    private static final int PULL_UP = 2;

    /** The GPIO block, one bit for each GPIO. At power-on, 0 to 8 are pulled up and the others down. */
    private int latch;

    private int outputs;
    private int pulledUp = 0x1FF;
    private int pull;
    private int spiDivider;

    private final ByteArrayOutputStream transfer = new ByteArrayOutputStream();

    /** Arguments: the demo's jar, and the folder of one boot. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path run = Path.of(args[1]);
        List<String> console = Files.readAllLines(run.resolve("console.txt"));
        Map<Integer, Section> sections = new TreeMap<>();
        for (String line : console) {
            if (line.startsWith("@picture ")) {
                String[] words = line.split(" ", 6);
                String prefix = "@wiring " + words[1] + " ";
                Path wiring = Files.write(
                        run.resolve(words[1] + ".properties"),
                        console.stream()
                                .filter(each -> each.startsWith(prefix))
                                .map(each -> each.substring(prefix.length()))
                                .toList());
                Section section = new Section(
                        words[5], wiring, words[2], Long.parseLong(words[3]), Double.parseDouble(words[4]));
                sections.put(Integer.parseInt(words[1]), section);
            }
        }
        new ComparePictures().play(run.resolve("bus.log"), sections);
        for (Section section : sections.values()) {
            System.out.println(section.verdict(args[0]));
        }
    }

    private void play(Path log, Map<Integer, Section> sections) throws IOException {
        Optional<Section> current = Optional.empty();
        long last = 0;
        try (BufferedReader lines = Files.newBufferedReader(log)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                Matcher event = EVENT.matcher(line);
                if (!event.matches()) {
                    continue;
                }
                long micros = Long.parseLong(event.group(1) + event.group(2));
                long nanos = 1000 * Math.max(1, micros - last);
                current.ifPresent(section -> section.time.waitUntil(section.time.nanos() + nanos));
                last = micros;
                Matcher write = WRITE.matcher(event.group(4));
                if (!write.find()) {
                    i2c(event.group(3), event.group(4), current);
                } else if (Integer.parseInt(write.group(1), 16) == MARK) {
                    current = Optional.ofNullable(sections.get(Integer.parseInt(write.group(2), 16)));
                } else {
                    int value = (int) Long.parseUnsignedLong(write.group(2), 16);
                    write(Integer.parseInt(write.group(1), 16), value, current);
                }
            }
        }
    }

    private void write(int register, int value, Optional<Section> current) {
        if (register <= LAST_FUNCTION_SELECT) {
            for (int i = 0; i < 10; i++) {
                int bit = 1 << (register / 4 * 10 + i);
                outputs = (value >> 3 * i & 7) == 1 ? outputs | bit : outputs & ~bit;
            }
        }
        switch (register) {
            case SET -> latch |= value;
            case CLEAR -> latch &= ~value;
            case PULL -> pull = value;
            case PULL_CLOCK -> pulledUp = pull == PULL_UP ? pulledUp | value : pulledUp & ~value;
            case SPI_DIVIDER -> spiDivider = value;
            case SPI_FIFO -> transfer.write(value);
            case SPI_CONTROL -> {
                if ((value & SPI_ACTIVE) == 0 && transfer.size() > 0) {
                    current.ifPresent(section -> section.spi(transfer.toByteArray(), spiDivider));
                    transfer.reset();
                }
            }
            default -> {}
        }
        current.ifPresent(section -> section.gpios(outputs, (latch & outputs) | (pulledUp & ~outputs)));
    }

    private void i2c(String event, String details, Optional<Section> current) {
        Matcher sent = I2C_BYTE.matcher(details);
        if (event.equals("i2c_send") && sent.find()) {
            transfer.write(Integer.parseInt(sent.group(2), 16));
        } else if (transfer.size() > 0) {
            current.ifPresent(section -> section.i2c(details, transfer.toByteArray()));
            transfer.reset();
        }
    }

    /** One run of the demo, and the module on its pins. */
    private static final class Section {
        final VirtualTime time = new VirtualTime();

        private final String description;
        private final Path wiringFile;
        private final String keys;
        private final long calls;
        private final double mostCallsAByte;
        private final Wiring wiring;
        private final Emulator module;
        private final Optional<I2cDevice> i2c;
        private final Map<Pin, Boolean> levels = new HashMap<>();
        private int writes;

        Section(String description, Path wiringFile, String keys, long calls, double mostCallsAByte)
                throws IOException {
            this.description = description;
            this.wiringFile = wiringFile;
            this.keys = keys;
            this.calls = calls;
            this.mostCallsAByte = mostCallsAByte;
            this.wiring = WiringFile.read(wiringFile);
            this.module = wiring.panel().emulate(wiring.bus(), time);
            this.i2c = wiring.i2c().map(line -> wiring.expander()
                    .<I2cDevice>map(board -> new EmulatedExpander(board, module, time))
                    .orElseGet(() -> new BitBangI2c(module, line.address(), wiring.panel().timing(), time)));
            selectByCe(false);
        }

        /** A pin counts from when it is first driven. Once released, it goes where its resistor pulls it. */
        void gpios(int driven, int all) {
            wiring.gpios().forEach((pin, gpio) -> {
                boolean high = (all >> gpio & 1) != 0;
                boolean isDriven = (driven >> gpio & 1) != 0;
                if (!isDriven && wiring.reads() && Pin.DATA.contains(pin)) {
                    if (levels.remove(pin) != null) {
                        module.release(pin);
                    }
                } else if (levels.containsKey(pin) ? levels.get(pin) != high : isDriven) {
                    boolean strobe = levels.put(pin, high) != null && (pin == Pin.E ? !high : pin == Pin.WR && high);
                    writes += strobe && !levels.getOrDefault(Pin.RW, false) ? 1 : 0;
                    module.set(pin, high);
                    if (pin == Pin.RW && high) {
                        // The guest's module answered that it was ready, so this one is given the time to become so.
                        time.waitUntil(time.nanos() + LONGEST_BUSY.toNanos());
                    }
                }
            });
        }

        void spi(byte[] bytes, int divider) {
            Duration cycle = Duration.ofNanos(1000L * divider / CORE_MEGAHERTZ);
            SpiDevice spi = new BitBangSpi(module, wiring.panel().timing().with(Wait.SCK_CYCLE, cycle), time);
            module.set(Pin.MOSI, false); // A new device takes its pins to be low.
            selectByCe(true);
            spi.write(bytes, bytes.length);
            selectByCe(false);
        }

        void i2c(String details, byte[] bytes) {
            if (wiring.i2c().filter(line -> details.contains("0x" + Integer.toHexString(line.address()))).isPresent()) {
                i2c.orElseThrow().write(bytes, bytes.length);
            }
        }

        String verdict(String jar) throws IOException, InterruptedException {
            List<String> faults = new ArrayList<>();
            if (!module.glass().equals(headless(jar))) {
                faults.add("the glass differs from a headless run's:\n" + module.glass());
            }
            if (module.log().brokenRuleCount() > 0) {
                faults.add("it breaks a rule: " + module.log().brokenRules().get(0));
            }
            String cost = "";
            if (calls == 0 && Double.isFinite(mostCallsAByte)) {
                faults.add("no system call was counted");
            }
            // The kernel does not trace the calls of a 32-bit process.
            if (writes > 0 && calls > 0) {
                double bytes = writes / (wiring.bus() == BusKind.GPIO4 ? 2.0 : 1.0);
                cost = String.format(Locale.ROOT, ", %.1f calls a byte (%d for %.0f)", calls / bytes, calls, bytes);
                if (calls / bytes > mostCallsAByte) {
                    faults.add("it takes more than " + mostCallsAByte + " calls a byte");
                }
            }
            return faults.isEmpty()
                    ? "ok " + description + ": the same picture" + cost
                    : "FAILED " + description + cost + ": " + String.join("; ", faults);
        }

        private void selectByCe(boolean selected) {
            if (wiring.spi().isPresent()
                    && !wiring.gpios().containsKey(Pin.CS)
                    && wiring.panel().port(BusKind.SPI).protocol() == Port.Protocol.SPI) {
                module.set(Pin.CS, !selected);
            }
        }

        private Bitmap headless(String jar) throws IOException, InterruptedException {
            Path picture = Path.of(wiringFile + ".pbm");
            new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-jar",
                            jar,
                            "--backend=headless",
                            "--wiring=" + wiringFile,
                            "--keys=" + keys + ",quit",
                            "--settings=" + wiringFile + ".settings",
                            "--screenshot=" + picture)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start()
                    .waitFor();
            try (InputStream in = Files.newInputStream(picture)) {
                return new Pbm(in).next().orElseThrow();
            }
        }
    }
}
