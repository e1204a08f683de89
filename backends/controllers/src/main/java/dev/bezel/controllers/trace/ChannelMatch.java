package dev.bezel.controllers.trace;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.internal.parse.PinNames;
import java.io.IOException;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Works out which channel of a capture carries which pin: as the user mapped it, or else by its name.
 *
 * @param board the expander, if the channels are the I2C lines in front of it
 */
record ChannelMatch(BusKind bus, Optional<Expander> board, Map<Pin, VcdHeader.Channel> channels, Set<Pin> missing) {
    static final Set<Pin> I2C_LINES = Set.of(Pin.SCL, Pin.SDA);
    private static final int MOST_LISTED = 24;
    private static final Pattern DATA_LINE = Pattern.compile("(?:D|DB|DATA)([0-7])");

    /**
     * Returns the match for the first of a panel's buses whose signals are there, or throws with those missing. The
     * module's own pins go before the lines in front of its {@code board}.
     */
    static ChannelMatch find(
            Panel panel, Optional<Expander> board, List<VcdHeader.Channel> channels, Map<Pin, String> mapped)
            throws IOException {
        Map<Pin, VcdHeader.Channel> given = new EnumMap<>(Pin.class);
        for (Map.Entry<Pin, String> entry : mapped.entrySet()) {
            given.put(
                    entry.getKey(),
                    named(entry.getValue(), channels)
                            .orElseThrow(() -> new IOException(
                                    "it has no channel called \"" + entry.getValue() + "\". " + listing(channels))));
        }
        Map<String, VcdHeader.Channel> free = new HashMap<>();
        channels.stream()
                .filter(channel -> !given.containsValue(channel))
                .forEach(channel -> free.putIfAbsent(pinName(channel.name()), channel));
        Stream<ChannelMatch> direct = panel.controller().buses().stream()
                .filter(bus -> !bus.isExpander())
                .map(bus -> on(panel.port(bus), bus, Optional.empty(), free, given));
        Port i2c = new Port(Port.Protocol.I2C, ChipSelects.NONE, Port.Reset.ABSENT);
        ChannelMatch best = Stream.concat(
                        direct, board.stream().map(wired -> on(i2c, wired.chip(), board, free, given)))
                .min(Comparator.comparing((ChannelMatch match) -> !match.missing.isEmpty())
                        .thenComparing(match -> match.missing.isEmpty() ? 0 : -match.channels.size()))
                .orElseThrow();
        if (!best.missing.isEmpty()) {
            throw new IOException("it lacks the signals " + best.missing + " of " + panel + ". " + listing(channels)
                    + ". Check the panel, or map channels to pins as in "
                    + best.missing.iterator().next() + "=CHANNEL");
        }
        return best;
    }

    /**
     * Returns this match, but on the 8-bit bus in place of the 4-bit one if any of D0 to D3 changes in some moments.
     */
    ChannelMatch widenedFor(List<Moment> moments) {
        Set<Pin> first = moments.get(0).high();
        boolean wide = bus == BusKind.GPIO4
                && Pin.DATA.subList(0, 4).stream()
                        .anyMatch(pin -> moments.stream()
                                .anyMatch(moment -> moment.high().contains(pin) != first.contains(pin)));
        return wide ? new ChannelMatch(BusKind.GPIO8, board, channels, missing) : this;
    }

    static Optional<VcdHeader.Channel> named(String name, List<VcdHeader.Channel> channels) {
        return channels.stream()
                .filter(channel -> channel.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /**
     * Matches the channels to the pins of one bus. A pin that was not captured is taken to be tied to a fixed level.
     */
    private static ChannelMatch on(
            Port port,
            BusKind bus,
            Optional<Expander> board,
            Map<String, VcdHeader.Channel> free,
            Map<Pin, VcdHeader.Channel> given) {
        Map<Pin, VcdHeader.Channel> found = new EnumMap<>(Pin.class);
        found.putAll(given);
        found.keySet().retainAll(port.pins());

        for (Pin pin : port.pins()) {
            PinNames.of(pin).stream()
                    .flatMap(name -> Stream.ofNullable(free.get(name)))
                    .findFirst()
                    .ifPresent(channel -> found.putIfAbsent(pin, channel));
        }
        Set<Pin> missing = port.requiredPins(bus.dataPins());
        missing.remove(Pin.RST);
        missing.removeAll(found.keySet());
        return new ChannelMatch(bus, board, found, missing);
    }

    private static String pinName(String channel) {
        String name =
                channel.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "").replaceFirst("^LCD", "");
        Matcher data = DATA_LINE.matcher(name);
        return data.matches() ? "D" + data.group(1) : name;
    }

    private static String listing(List<VcdHeader.Channel> channels) {
        return channels.stream()
                .limit(MOST_LISTED)
                .map(VcdHeader.Channel::name)
                .collect(Collectors.joining(", ", "Its channels are ", channels.size() > MOST_LISTED ? ", ..." : ""));
    }
}
