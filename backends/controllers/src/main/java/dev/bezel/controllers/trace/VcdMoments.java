package dev.bezel.controllers.trace;

import dev.bezel.controllers.bus.Pin;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the changes of a Value Change Dump, one time after another. Unknown and floating values count as the pin's
 * resting level.
 */
final class VcdMoments {
    private static final long FEMTOS_PER_NANO = 1_000_000;

    /** A few hundred bytes on any bus, and about a megabyte of memory. */
    private static final int READ_AHEAD = 16_384;

    private final VcdTokens tokens;
    private final long femtosPerTick;

    /** What to do with a new value, for each identifier. */
    private final Map<String, Consumer<String>> wires = new HashMap<>();

    private final Deque<Moment> ahead = new ArrayDeque<>();
    private final Set<Pin> high = EnumSet.noneOf(Pin.class);
    private boolean changed;
    private boolean frame;
    private boolean frameToggled;
    private long ticks;
    private long nanos;

    /** The first time after 0, and the greatest common divisor of the distances from it, in ticks. */
    private long firstTicks;

    private long grid;
    private boolean ended;

    /** Why the capture ended early. It is thrown once everything before it has been taken. */
    private @Nullable IOException damage;

    VcdMoments(VcdTokens tokens, VcdHeader header, Map<Pin, VcdHeader.Channel> channels) {
        this.tokens = tokens;
        this.femtosPerTick = header.femtosPerTick();
        channels.keySet().stream().filter(Pin::restsHigh).forEach(high::add);
        header.ids().forEach(id -> wires.put(id, value -> {}));
        channels.forEach((pin, channel) -> wires.merge(
                channel.id(), value -> set(pin, level(value, channel.bit(), pin.restsHigh())), Consumer::andThen));
        ChannelMatch.named(TraceWriter.FRAME, header.channels())
                .ifPresent(channel -> wires.merge(channel.id(), this::frameChanged, Consumer::andThen));
        readAhead();
    }

    /** Returns the next few thousand moments, without taking them. */
    List<Moment> peek() {
        return List.copyOf(ahead);
    }

    /** Takes the next moment, or returns null at the end. The last one has the time at which the capture ends. */
    @Nullable
    Moment next() throws IOException {
        Moment next = ahead.poll();
        readAhead();
        if (next == null && damage != null) {
            throw damage;
        }
        return next;
    }

    /** Returns the longest step of which all the times that have been read are multiples, rounded up. */
    long gridNanos() {
        return (long) Math.ceil((double) Math.max(1, grid) * femtosPerTick / FEMTOS_PER_NANO);
    }

    private void readAhead() {
        try {
            while (!ended && ahead.size() < READ_AHEAD) {
                readWord();
            }
        } catch (IOException e) {
            damage = e;
            end();
        }
    }

    private void readWord() throws IOException {
        String word = tokens.next();
        if (word == null) {
            end();
        } else if (word.charAt(0) == '#') {
            if (changed) {
                addMoment();
            }
            advance(word);
        } else if (word.equalsIgnoreCase("$comment")) {
            tokens.section(word);
        } else if (word.charAt(0) != '$') { // $dumpvars and its like only bracket ordinary changes.
            change(word);
        }
    }

    private void end() {
        addMoment();
        ended = true;
    }

    private void addMoment() {
        ahead.add(new Moment(nanos, EnumSet.copyOf(high), frameToggled));
        changed = false;
        frameToggled = false;
    }

    private void set(Pin pin, boolean level) {
        changed = true;
        if (level) {
            high.add(pin);
        } else {
            high.remove(pin);
        }
    }

    private void frameChanged(String value) {
        boolean level = level(value, 0, false);
        frameToggled |= level != frame && ticks > 0;
        frame = level;
        changed |= frameToggled;
    }

    private void advance(String word) throws IOException {
        try {
            long next = Long.parseLong(word, 1, word.length(), 10);
            if (next < ticks) {
                throw tokens.malformed("goes back in time, from " + ticks + " to " + next
                        + ". The file is cut off or damaged; export it again");
            }
            ticks = next;
            refineGrid();
            long scale = femtosPerTick;
            nanos = scale % FEMTOS_PER_NANO == 0
                    ? Math.multiplyExact(ticks, scale / FEMTOS_PER_NANO)
                    : Math.multiplyExact(ticks / FEMTOS_PER_NANO, scale)
                            + ticks % FEMTOS_PER_NANO * scale / FEMTOS_PER_NANO;
        } catch (NumberFormatException | ArithmeticException e) {
            throw tokens.malformed("has " + VcdTokens.quoted(word) + ", which is not a time that a capture can have");
        }
    }

    /** Time 0 is left out, because a capture's first sample need not be at it. */
    private void refineGrid() {
        firstTicks = firstTicks == 0 ? ticks : firstTicks;
        for (long other = ticks - firstTicks; other != 0; ) {
            long rest = grid % other;
            grid = other;
            other = rest;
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
