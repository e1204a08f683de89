package dev.bezel.controllers.trace;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.file.TextFiles;
import dev.bezel.time.VirtualTime;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Feeds a captured Value Change Dump to an emulated module. Its time 0 is taken as power-on. The capture is streamed,
 * so memory does not grow with its length.
 *
 * <p>Of the changes that share a time, a strobe's fall counts first and its rise last. Unknown and floating values
 * count as a pin's resting level.
 */
public final class Replay {
    private static final long FEMTOS_PER_NANO = 1_000_000;
    private static final Set<Pin> STROBES = EnumSet.of(Pin.E, Pin.E2);

    private final Panel panel;
    private final VirtualTime time = new VirtualTime();
    private final Emulator emulator;
    private final Map<Pin, String> mapped = new EnumMap<>(Pin.class);
    /** The levels as of the time being read. */
    private final Map<Pin, Boolean> levels = new EnumMap<>(Pin.class);

    private Consumer<Bitmap> frameListener = glass -> {};
    private boolean frame;
    private boolean frameToggled;
    private long ticks;

    public Replay(Panel panel) {
        this.panel = panel;
        this.emulator = panel.emulate(time);
    }

    /** Returns the module, for its log and its glass. */
    public Emulator emulator() {
        return emulator;
    }

    /** Takes a pin from the channel with this name instead of its own. A bit of a vector is {@code name[3]}. */
    public Replay map(Pin pin, String channel) {
        mapped.put(panel.requirePin(pin), channel);
        return this;
    }

    /** Passes the glass to {@code listener} whenever the capture's {@code FRAME} wire toggles, if it has one. */
    public Replay onFrame(Consumer<Bitmap> listener) {
        frameListener = listener;
        return this;
    }

    /**
     * Plays a capture, which the caller closes. Use a replay for one capture only.
     *
     * @throws IOException also if the capture is malformed; the message names the line or the missing signal, and the
     *     emulator has had everything before that
     */
    public void play(InputStream capture) throws IOException {
        VcdTokens tokens = new VcdTokens(TextFiles.reader(capture));
        VcdHeader header = VcdHeader.read(tokens);
        Map<String, Consumer<String>> wires = wires(header);
        try {
            for (String word = tokens.next(); word != null; word = tokens.next()) {
                if (word.charAt(0) == '#') {
                    applyLevels();
                    advance(word, header, tokens);
                } else if (word.equalsIgnoreCase("$comment")) {
                    tokens.section(word);
                } else if (word.charAt(0) != '$') { // $dumpvars and its like only bracket ordinary changes.
                    change(word, wires, tokens);
                }
            }
        } finally {
            applyLevels();
        }
    }

    /** Returns what to do with a new value, for each identifier. */
    private Map<String, Consumer<String>> wires(VcdHeader header) throws IOException {
        Map<String, Consumer<String>> wires = new HashMap<>();
        header.ids().forEach(id -> wires.put(id, value -> {}));
        ChannelMatch.find(panel, header.channels(), mapped)
                .forEach((pin, channel) -> wires.merge(
                        channel.id(),
                        value -> levels.put(pin, level(value, channel.bit(), pin.restsHigh())),
                        Consumer::andThen));
        ChannelMatch.named(TraceWriter.FRAME, header.channels())
                .ifPresent(channel -> wires.merge(channel.id(), this::frameChanged, Consumer::andThen));
        return wires;
    }

    private void frameChanged(String value) {
        boolean level = level(value, 0, false);
        frameToggled |= level != frame && ticks > 0;
        frame = level;
    }

    private void advance(String word, VcdHeader header, VcdTokens tokens) throws IOException {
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

    private static void change(String word, Map<String, Consumer<String>> wires, VcdTokens tokens) throws IOException {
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
        boolean reading = levels.getOrDefault(Pin.RW, false);
        levels.forEach((pin, high) -> {
            if (STROBES.contains(pin) && !high) {
                emulator.set(pin, false);
            }
        });
        levels.forEach((pin, high) -> {
            if (reading && Pin.DATA.contains(pin)) {
                emulator.release(pin); // What the analyser saw there was the chip's own answer.
            } else if (!STROBES.contains(pin)) {
                emulator.set(pin, high);
            }
        });
        STROBES.forEach(strobe -> emulator.set(strobe, levels.getOrDefault(strobe, false)));
        if (frameToggled) {
            frameToggled = false;
            frameListener.accept(emulator.glass());
        }
    }

    /** A vector's value may leave out its leading digits: zeros after a 0 or a 1, and otherwise more of the first. */
    private static boolean level(String digits, int bit, boolean resting) {
        int index = digits.length() - 1 - bit;
        char digit = digits.charAt(Math.max(0, index));
        return (digit == '0' || digit == '1') ? (digit == '1' && index >= 0) : resting;
    }
}
