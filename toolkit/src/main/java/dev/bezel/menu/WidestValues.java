package dev.bezel.menu;

import dev.bezel.text.Font;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Picks the values with which an editor is checked. */
final class WidestValues {
    private WidestValues() {}

    /**
     * Returns the candidate with the widest text, and each that has a letter or a sign which none before it had. One
     * that cannot be written is among them too, so that its exception shows.
     */
    static <T> List<T> among(List<T> candidates, Function<T, String> format, Font font) {
        Set<T> picked = new LinkedHashSet<>();
        Set<Integer> characters = new HashSet<>();
        Map<T, Integer> widths = new LinkedHashMap<>();
        Map<Class<?>, T> failing = new LinkedHashMap<>();
        for (T candidate : candidates) {
            try {
                String text = format.apply(candidate);
                widths.put(candidate, font.width(text));
                if (characters.addAll(text.codePoints()
                        .filter(code -> !Character.isDigit(code))
                        .boxed()
                        .toList())) {
                    picked.add(candidate);
                }
            } catch (RuntimeException e) {
                failing.putIfAbsent(e.getClass(), candidate);
            }
        }
        widths.entrySet().stream().max(Map.Entry.comparingByValue()).ifPresent(widest -> picked.add(widest.getKey()));
        picked.addAll(failing.values());
        return List.copyOf(picked);
    }
}
