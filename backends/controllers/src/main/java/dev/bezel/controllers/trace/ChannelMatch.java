package dev.bezel.controllers.trace;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pin;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Works out which channel of a capture carries which pin: as the user mapped it, or else by its name. */
final class ChannelMatch {
    private static final int MOST_LISTED = 24;
    private static final Pattern DATA_LINE = Pattern.compile("(?:D|DB|DATA)([0-7])");
    private static final Map<String, String> ALIASES =
            Map.of("DI", "RS", "EN", "E", "E1", "E", "ENABLE", "E", "RES", "RST", "RESET", "RST");

    private ChannelMatch() {}

    /** Returns each pin's channel, or throws with the signals that are missing. */
    static Map<Pin, VcdHeader.Channel> find(Panel panel, List<VcdHeader.Channel> channels, Map<Pin, String> mapped)
            throws IOException {
        Map<Pin, VcdHeader.Channel> found = new EnumMap<>(Pin.class);
        for (Map.Entry<Pin, String> entry : mapped.entrySet()) {
            found.put(
                    entry.getKey(),
                    named(entry.getValue(), channels)
                            .orElseThrow(() -> new IOException(
                                    "it has no channel called \"" + entry.getValue() + "\". " + listing(channels))));
        }
        Set<VcdHeader.Channel> taken = Set.copyOf(found.values());
        for (VcdHeader.Channel channel : channels) {
            String name = pinName(channel.name());
            for (Pin pin : panel.pins()) {
                if (pin.name().equals(name) && !taken.contains(channel)) {
                    found.putIfAbsent(pin, channel);
                }
            }
        }

        Set<Pin> missing = required(panel);
        missing.removeAll(found.keySet());
        if (!missing.isEmpty()) {
            throw new IOException("it lacks the signals " + missing + " of " + panel + ". " + listing(channels)
                    + ". Check the panel, or map channels to pins as in "
                    + missing.iterator().next() + "=CHANNEL");
        }
        return found;
    }

    static Optional<VcdHeader.Channel> named(String name, List<VcdHeader.Channel> channels) {
        return channels.stream()
                .filter(channel -> channel.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** A pin that is not captured keeps its resting level, which suits all of these. */
    private static Set<Pin> required(Panel panel) {
        boolean fourBits = panel.controller().buses().contains(BusKind.GPIO4);
        Set<Pin> required = panel.requiredPins(fourBits ? BusKind.GPIO4.dataPins() : Pin.DATA);
        required.remove(Pin.CS);
        return required;
    }

    private static String pinName(String channel) {
        String name =
                channel.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "").replaceFirst("^LCD", "");
        Matcher data = DATA_LINE.matcher(name);
        return data.matches() ? "D" + data.group(1) : ALIASES.getOrDefault(name, name);
    }

    private static String listing(List<VcdHeader.Channel> channels) {
        return channels.stream()
                .limit(MOST_LISTED)
                .map(VcdHeader.Channel::name)
                .collect(Collectors.joining(", ", "Its channels are ", channels.size() > MOST_LISTED ? ", ..." : ""));
    }
}
