package dev.bezel.controllers.wiring;

import dev.bezel.controllers.internal.parse.KeyNames;
import dev.bezel.controllers.internal.parse.ValueParser;
import dev.bezel.input.PanelKey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the keys of a keypad from a text such as {@code 1 2 3 / 4 5 6 / 7 8 9 / * 0 #}. */
final class KeypadLayout {
    private static final Pattern COMMENT_OR_END = Pattern.compile("\\s([#;!]|//)|\\z");
    private static final Pattern QUOTED = Pattern.compile("(?s)\"(.*)\"|'(.*)'");
    /** Each sign is a key once at most, so a few tries are enough, and a long line of signs stays quick. */
    private static final int MOST_TRIES = 8;

    private KeypadLayout() {}

    /** Returns the key at each place that has one, counted along the rows from 0. */
    static Map<Integer, PanelKey> parse(String text, int places) {
        List<String> names = names(text, places);
        if (names.size() != places) {
            throw new IllegalArgumentException("This names " + names.size() + " keys for " + places
                    + " places. Write - for none, and minus, slash, comma or hash for those signs");
        }
        Map<Integer, PanelKey> keys = new HashMap<>();
        for (int place = 0; place < places; place++) {
            if (!names.get(place).equals("-")) {
                keys.put(place, KeyNames.parse(names.get(place)));
            }
        }
        return keys;
    }

    /**
     * Most keypads have a # key, and that sign also starts a comment. It is a key where it stands alone and the keypad
     * still has a place to fill.
     */
    private static List<String> names(String text, int places) {
        List<String> names = List.of();
        Matcher end = COMMENT_OR_END.matcher(text);
        for (int tries = 0; tries < MOST_TRIES && end.find(); tries++) {
            names = ValueParser.list(unquoted(text.substring(0, end.start()).strip()));
            boolean standsAlone = end.end() == text.length() || " \t,/\"'".indexOf(text.charAt(end.end())) >= 0;
            if (names.size() >= places || !standsAlone || !end.group().endsWith("#")) {
                break;
            }
        }
        return names;
    }

    private static String unquoted(String text) {
        return QUOTED.matcher(text).matches() ? text.substring(1, text.length() - 1) : text;
    }
}
