package dev.bezel.walk;

import dev.bezel.probe.Part;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A part of a screen, described so that another build of the app can find it.
 *
 * @param entered whether the way goes on inside what the part opens
 */
public record Step(String name, Part.Kind kind, int index, boolean entered) {
    /**
     * Returns the index of the nearest part with this name. If there is none, it was probably renamed, and a part of
     * the same kind in the same place will do.
     */
    OptionalInt indexIn(List<Part> parts) {
        Optional<Integer> named = IntStream.range(0, parts.size())
                .filter(i -> parts.get(i).name().equals(name) && parts.get(i).kind() != Part.Kind.HIDDEN)
                .boxed()
                .min(Comparator.comparingInt(i -> Math.abs(i - index)));
        if (named.isPresent()) {
            return OptionalInt.of(named.get());
        }
        return index < parts.size() && parts.get(index).kind() == kind ? OptionalInt.of(index) : OptionalInt.empty();
    }
}
