package dev.bezel.controllers.trace;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.file.TextFiles;
import dev.bezel.time.TimeSource;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;

/**
 * Records pins as a Value Change Dump. Time 0 is when the writer was made, and stands for power-on. One thread uses it
 * at a time.
 */
public final class TraceWriter implements Pins, Closeable {
    static final String FRAME = "FRAME";

    /**
     * The time that a frame mark takes. Without it, frames with nothing to send would have the same time, and viewers
     * would drop their marks.
     */
    private static final long FRAME_MARK_NANOS = 1_000;

    private static final char FRAME_ID = 'f';

    private final Writer out;
    private final TimeSource time;
    private final long origin;
    private final Map<Pin, Boolean> levels = new EnumMap<>(Pin.class);
    private long stamp;
    private boolean frame;

    /** Writes the header for {@code pins}. Closing the trace closes {@code out}. */
    public TraceWriter(Writer out, Set<Pin> pins, TimeSource time) throws IOException {
        this.out = out;
        this.time = time;
        this.origin = time.nanos();
        pins.forEach(pin -> levels.put(pin, pin.restsHigh()));

        out.write("$timescale 1ns $end\n$scope module lcd $end\n");
        for (Pin pin : levels.keySet()) {
            out.write("$var wire 1 " + idOf(pin) + " " + pin + " $end\n");
        }
        out.write("$var wire 1 " + FRAME_ID + " " + FRAME + " $end\n$upscope $end\n$enddefinitions $end\n#0\n");
        levels.forEach((pin, high) -> change(idOf(pin), high));
        change(FRAME_ID, false);
    }

    /** Records a change, or throws {@link UncheckedIOException}. */
    @Override
    public void set(Pin pin, boolean high) {
        if (levels.replace(pin, !high, high)) {
            stampNow();
            change(idOf(pin), high);
        }
    }

    /** Toggles the {@code FRAME} wire, to mark that a flush is complete. It takes a microsecond. */
    public void frame() {
        time.waitUntil(time.nanos() + FRAME_MARK_NANOS);
        frame = !frame;
        stampNow();
        change(FRAME_ID, frame);
    }

    /** Ends with a later time, since some readers drop the changes at the last one. */
    @Override
    public void close() throws IOException {
        try (out) {
            out.write("#" + Math.max(time.nanos() - origin, stamp + FRAME_MARK_NANOS) + "\n");
        }
    }

    private void stampNow() {
        long now = time.nanos() - origin;
        if (now > stamp) {
            stamp = now;
            write("#" + now + "\n");
        }
    }

    private void change(char id, boolean high) {
        write((high ? "1" : "0") + id + "\n");
    }

    private void write(String text) {
        try {
            out.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write the trace: " + TextFiles.reason(e), e);
        }
    }

    @SuppressWarnings("EnumOrdinal") // The identifiers only have to differ within one file.
    private static char idOf(Pin pin) {
        return (char) ('A' + pin.ordinal());
    }
}
