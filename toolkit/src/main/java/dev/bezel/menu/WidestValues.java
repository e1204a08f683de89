package dev.bezel.menu;

import dev.bezel.text.Font;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Picks the values with which an editor is checked. */
final class WidestValues {
    private WidestValues() {}

    /**
     * Returns the value with the widest text, and after it each candidate that has a letter or a sign which none before
     * it had. One that cannot be written is among them too, so that its exception shows.
     */
    static <T> List<T> among(T current, List<T> candidates, Function<T, String> format, Font font) {
        List<T> further = new ArrayList<>();
        Set<Object> seen = new HashSet<>();
        T widest = current;
        int most = -1;
        for (T value : Stream.concat(Stream.of(current), candidates.stream()).toList()) {
            boolean isNew;
            try {
                String text = format.apply(value);
                isNew = seen.addAll(text.codePoints()
                        .filter(code -> code < '0' || code > '9')
                        .boxed()
                        .toList());
                int width = font.width(text);
                if (width > most) {
                    most = width;
                    widest = value;
                }
            } catch (RuntimeException e) {
                isNew = seen.add(e.getClass());
            }
            if (isNew && !value.equals(current)) {
                further.add(value);
            }
        }
        return Stream.concat(Stream.of(widest), further.stream()).distinct().toList();
    }
}
