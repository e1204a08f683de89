package dev.bezel.controllers.trace;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.file.TextFiles;
import dev.bezel.time.VirtualTime;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Feeds a captured Value Change Dump to an emulated module. Its time 0 is taken as power-on. The capture is streamed,
 * so memory does not grow with its length. One thread uses it at a time.
 *
 * <p>An analyser may record several changes at the same time. Of those, the end of a strobe and the fall of a clock are
 * applied first, and the start of a strobe and the rise of a clock last. Unknown and floating values count as the pin's
 * resting level.
 */
public final class Replay {
    private static final long FEMTOS_PER_NANO = 1_000_000;

    /** The strobes and clocks. A change to the level given here is applied before other changes at the same time. */
    private static final Map<Pin, Boolean> EARLY_LEVELS =
            Map.of(Pin.E, false, Pin.E2, false, Pin.SCK, false, Pin.SCL, false, Pin.WR, true, Pin.RD, true);

    private final VcdTokens tokens;
    private final VcdHeader header;
    private final VirtualTime time = new VirtualTime();
    private final Emulator emulator;

    /** What to do with a new value, for each identifier. */
    private final Map<String, Consumer<String>> wires = new HashMap<>();

    /** The levels as of the time being read. */
    private final Map<Pin, Boolean> levels = new EnumMap<>(Pin.class);

    private Consumer<Bitmap> frameListener = glass -> {};
    private boolean frame;
    private boolean frameToggled;
    private long ticks;

    private Replay(Panel panel, InputStream capture, Map<Pin, String> mapped) throws IOException {
        this.tokens = new VcdTokens(TextFiles.reader(capture));
        this.header = VcdHeader.read(tokens);
        ChannelMatch match = ChannelMatch.find(panel, header.channels(), mapped);
        this.emulator = panel.emulate(match.bus(), time);
        if (panel.port(match.bus()).protocol() == Port.Protocol.FRAMED_SPI
                && !match.channels().containsKey(Pin.CS)) {
            emulator.set(Pin.CS, true);
        }
        header.ids().forEach(id -> wires.put(id, value -> {}));
        match.channels()
                .forEach((pin, channel) -> wires.merge(
                        channel.id(),
                        value -> levels.put(pin, level(value, channel.bit(), pin.restsHigh())),
                        Consumer::andThen));
        ChannelMatch.named(TraceWriter.FRAME, header.channels())
                .ifPresent(channel -> wires.merge(channel.id(), this::frameChanged, Consumer::andThen));
    }

    /**
     * Reads a capture's header, and powers on a module for the bus whose signals it has. The caller closes the stream.
     *
     * @throws IOException also if the header is malformed or a signal is missing, which the message then names
     */
    public static Replay open(Panel panel, InputStream capture) throws IOException {
        return open(panel, capture, Map.of());
    }

    /** The same, with some pins taken from channels of other names. A bit of a vector is {@code name[3]}. */
    public static Replay open(Panel panel, InputStream capture, Map<Pin, String> channels) throws IOException {
        for (Pin pin : channels.keySet()) {
            if (panel.controller().buses().stream()
                    .noneMatch(bus -> panel.port(bus).pins().contains(pin))) {
                throw new IllegalArgumentException(panel + " has no " + pin + " pin. It has "
                        + panel.port(panel.defaultBus()).pins());
            }
        }
        return new Replay(panel, capture, channels);
    }

    /** Returns the module, for its log and its glass. */
    public Emulator emulator() {
        return emulator;
    }

    /** Passes the glass to {@code listener} whenever the capture's {@code FRAME} wire toggles, if it has one. */
    public Replay onFrame(Consumer<Bitmap> listener) {
        frameListener = listener;
        return this;
    }

    /**
     * Plays the capture to its end.
     *
     * @throws IOException also if it is malformed; the message names the line, and the emulator has had everything
     *     before that
     */
    public void play() throws IOException {
        try {
            for (String word = tokens.next(); word != null; word = tokens.next()) {
                if (word.charAt(0) == '#') {
                    applyLevels();
                    advance(word);
                } else if (word.equalsIgnoreCase("$comment")) {
                    tokens.section(word);
                } else if (word.charAt(0) != '$') { // $dumpvars and its like only bracket ordinary changes.
                    change(word);
                }
            }
        } finally {
            applyLevels();
        }
    }

    private void frameChanged(String value) {
        boolean level = level(value, 0, false);
        frameToggled |= level != frame && ticks > 0;
        frame = level;
    }

    private void advance(String word) throws IOException {
        try {
            long next = Long.parseLong(word, 1, word.length(), 10);
            if (next < ticks) {
                throw tokens.malformed("goes back in time, from " + ticks + " to " + next
                        + ". The file is cut off or damaged; export it again");
            }
            ticks = next;
            long scale = header.femtosPerTick();
            time.waitUntil(
                    scale % FEMTOS_PER_NANO == 0
                            ? Math.multiplyExact(ticks, scale / FEMTOS_PER_NANO)
                            : Math.multiplyExact(ticks / FEMTOS_PER_NANO, scale)
                                    + ticks % FEMTOS_PER_NANO * scale / FEMTOS_PER_NANO);
        } catch (NumberFormatException | ArithmeticException e) {
            throw tokens.malformed("has " + VcdTokens.quoted(word) + ", which is not a time that a capture can have");
        }
    }

    private void change(String word) throws IOException {
        boolean scalar = "01xXzZ".indexOf(word.charAt(0)) >= 0;
        if (!scalar && !word.matches("[bB][01xXzZ]+|[rRsS].+")) {
            throw tokens.malformed("has " + VcdTokens.quoted(word) + ", which is neither a time nor a value");
        }
        String id = scalar ? word.substring(1) : tokens.nextIn("a value");
        Consumer<String> wire = wires.get(id);
        if (wire == null) {
            throw tokens.malformed("changes the signal " + VcdTokens.quoted(id)
                    + ", which the header does not declare. The file is cut off or damaged; export it again");
        }
        wire.accept(scalar ? word.substring(0, 1) : word.substring(1));
    }

    private void applyLevels() {
        boolean reading = levels.getOrDefault(Pin.RW, false) || !levels.getOrDefault(Pin.RD, true);
        levels.forEach((pin, high) -> {
            if (high.equals(EARLY_LEVELS.get(pin))) {
                emulator.set(pin, high);
            }
        });
        levels.forEach((pin, high) -> {
            if (reading && Pin.DATA.contains(pin)) {
                emulator.release(pin); // What the analyser saw there was the chip's own answer.
            } else if (!EARLY_LEVELS.containsKey(pin)) {
                emulator.set(pin, high);
            }
        });
        levels.forEach((pin, high) -> {
            if (EARLY_LEVELS.containsKey(pin)) {
                emulator.set(pin, high);
            }
        });
        if (frameToggled) {
            frameToggled = false;
            frameListener.accept(emulator.glass());
        }
    }

    /**
     * Returns one bit of a value. A vector's value may leave out its leading digits. They are zeros if its first digit
     * is 0 or 1, and otherwise the same as that digit (x or z).
     */
    private static boolean level(String digits, int bit, boolean resting) {
        int index = digits.length() - 1 - bit;
        char digit = digits.charAt(Math.max(0, index));
        return (digit == '0' || digit == '1') ? (digit == '1' && index >= 0) : resting;
    }
}
