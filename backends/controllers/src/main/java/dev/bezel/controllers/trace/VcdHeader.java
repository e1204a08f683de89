package dev.bezel.controllers.trace;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a Value Change Dump declares before its changes.
 *
 * @param femtosPerTick its unit of time
 * @param sampleRate the samples per second that it states, or 0
 * @param ids the identifiers of all its variables
 * @param channels its single bits; one of a vector is named as in {@code port[3]}
 */
record VcdHeader(long femtosPerTick, double sampleRate, Set<String> ids, List<Channel> channels) {
    private static final int MOST_CHANNELS = 1 << 16;
    private static final int WIDEST_VECTOR = 64;
    private static final Pattern TIMESCALE = Pattern.compile("(?iu)(\\d{1,3})(?:\\.0*)?([munpf]|µ|)s");
    private static final Pattern SIGROK_RATE = Pattern.compile("channels at (\\d{1,10}(?:\\.\\d{1,9})?) ([kMG]?)Hz");
    private static final Pattern RANGE = Pattern.compile("(.*)\\[(\\d{1,4}):(\\d{1,4})]");

    /** One bit of a variable, counted from the last digit of its values. */
    record Channel(String name, String id, int bit) {}

    /** Reads up to and including {@code $enddefinitions}. Some tools write other lines first, which are skipped. */
    static VcdHeader read(VcdTokens tokens) throws IOException {
        long femtosPerTick = 0;
        double sampleRate = 0;
        Set<String> ids = new HashSet<>();
        List<Channel> channels = new ArrayList<>();
        for (String word = tokens.next(); word != null; word = tokens.next()) {
            String keyword = word.toLowerCase(Locale.ROOT);
            List<String> words = keyword.matches("\\$[a-z]+") ? tokens.section(word) : List.of();
            if (keyword.equals("$timescale")) {
                femtosPerTick = timescale(String.join("", words), tokens);
            } else if (keyword.equals("$comment")) {
                sampleRate = Math.max(sampleRate, sampleRate(String.join(" ", words)));
            } else if (keyword.equals("$var")) {
                declare(words, ids, channels, tokens);
            } else if (keyword.equals("$enddefinitions") && femtosPerTick == 0) {
                throw tokens.malformed("ends a header that has no $timescale. Add one, such as $timescale 1ns $end");
            } else if (keyword.equals("$enddefinitions")) {
                return new VcdHeader(femtosPerTick, sampleRate, ids, channels);
            }
        }
        throw tokens.malformed(
                ids.isEmpty()
                        ? "is the last, and no signal is declared. Export the capture as a Value Change Dump (VCD)"
                        : "is the last, and $enddefinitions has not come. The file is cut off; export it again");
    }

    /** Reads the rate from a comment such as sigrok's "Acquisition with 2/8 channels at 24 MHz". Any other gives 0. */
    private static double sampleRate(String comment) {
        Matcher rate = SIGROK_RATE.matcher(comment);
        return rate.find()
                ? Double.parseDouble(rate.group(1))
                        * Math.pow(1000, List.of("", "k", "M", "G").indexOf(rate.group(2)))
                : 0;
    }

    private static long timescale(String text, VcdTokens tokens) throws IOException {
        Matcher scale = TIMESCALE.matcher(text);
        if (!scale.matches() || Long.parseLong(scale.group(1)) == 0) {
            throw tokens.malformed("has the timescale " + VcdTokens.quoted(text) + ". Write it as in 1ns or 100us");
        }
        int thousands =
                switch (scale.group(2).toLowerCase(Locale.ROOT)) {
                    case "f" -> 0;
                    case "p" -> 1;
                    case "n" -> 2;
                    case "m" -> 4;
                    case "" -> 5;
                    default -> 3;
                };
        return new BigDecimal(scale.group(1)).movePointRight(3 * thousands).longValueExact();
    }

    /** A declaration is a type, a width, an identifier and a name, which may end in a range such as {@code [7:4]}. */
    private static void declare(List<String> words, Set<String> ids, List<Channel> channels, VcdTokens tokens)
            throws IOException {
        if (words.size() < 4 || !words.get(1).matches("\\d{1,9}")) {
            throw tokens.malformed("has a $var without a type, a width, an identifier and a name");
        }
        if (ids.size() + channels.size() > MOST_CHANNELS) {
            throw tokens.malformed("declares too many signals. Export only the display's pins");
        }
        String id = words.get(2);
        ids.add(id);
        int width = Integer.parseInt(words.get(1));
        String name = String.join(" ", words.subList(3, words.size())).replace(" [", "[");
        Matcher range = RANGE.matcher(name);
        boolean ranged = range.matches();
        int lastIndex = ranged ? Integer.parseInt(range.group(3)) : 0;
        int step = ranged && Integer.parseInt(range.group(2)) < lastIndex ? -1 : 1;
        for (int bit = 0; bit < width && width <= WIDEST_VECTOR; bit++) {
            String indexed = (ranged ? range.group(1) : name) + "[" + (lastIndex + step * bit) + "]";
            channels.add(new Channel(width == 1 && !ranged ? name : indexed, id, bit));
        }
    }
}
