package dev.bezel.walk;

import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Geometry;
import dev.bezel.image.TextPicture;
import dev.bezel.probe.Probe;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The panel that a walk is for.
 *
 * @param glass returns what the panel shows when it is sent a picture
 */
public record Target(String name, Geometry geometry, UnaryOperator<Bitmap> glass) {
    /** Returns a picture as text if the panel shows something else, which a chip does when it is out of glyphs. */
    Optional<String> ifShownWrongly(Bitmap picture) {
        return geometry instanceof Geometry.Characters
                        && !Probe.unheard(() -> glass.apply(picture)).equals(picture)
                ? Optional.of(TextPicture.of(picture, geometry).lines().collect(Collectors.joining(" ")))
                : Optional.empty();
    }
}
