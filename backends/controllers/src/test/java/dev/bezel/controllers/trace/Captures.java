package dev.bezel.controllers.trace;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.internal.transport.BitBangI2c;
import dev.bezel.time.VirtualTime;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.LongUnaryOperator;
import java.util.regex.Pattern;

/** Makes the captures that a logic analyser would, and replays them. */
final class Captures {
    private static final Pattern TIME = Pattern.compile("(?m)^#(\\d+)$");

    private Captures() {}

    /** Records the wires while {@code host} drives them. */
    static String record(Set<Pin> wires, BiConsumer<Pins, VirtualTime> host) throws IOException {
        VirtualTime time = new VirtualTime();
        StringWriter file = new StringWriter();
        try (TraceWriter trace = new TraceWriter(file, wires, time)) {
            host.accept(trace, time);
        }
        return file.toString();
    }

    /** Returns a device at an address on recorded I2C lines, which are clocked at 100 kHz. */
    static I2cDevice device(int address, Pins lines, VirtualTime time) {
        return new BitBangI2c(lines, address, new Timing(Map.of(Wait.SCL_CYCLE, 10_000)), time);
    }

    /** Returns what an analyser sees that samples every {@code stepNanos}, with one entry for each sample. */
    static String sampled(String capture, double stepNanos) {
        return retimed(capture, nanos -> Math.round(Math.ceil(nanos / stepNanos) * stepNanos));
    }

    /** Returns what an analyser sees that starts at a time. */
    static String from(String capture, long startNanos) {
        return retimed(capture, nanos -> Math.max(0, nanos - startNanos));
    }

    static Replay played(Panel panel, String capture, ReplayOptions options) throws IOException {
        Replay replay = Replay.open(panel, new ByteArrayInputStream(capture.getBytes(StandardCharsets.UTF_8)), options);
        replay.play();
        return replay;
    }

    private static String retimed(String capture, LongUnaryOperator change) {
        AtomicLong latest = new AtomicLong(-1);
        return TIME.matcher(capture).replaceAll(time -> {
            long nanos = change.applyAsLong(Long.parseLong(time.group(1)));
            return latest.getAndSet(nanos) == nanos ? "" : "#" + nanos;
        });
    }
}
