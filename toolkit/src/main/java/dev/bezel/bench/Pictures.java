package dev.bezel.bench;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.display.Geometry;
import dev.bezel.file.TextFiles;
import dev.bezel.text.Font;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Collectors;

/** Compares pictures that are written as text. */
final class Pictures {
    private Pictures() {}

    /** The app's first failure becomes the cause, since it often explains a wrong picture. */
    static void assertSame(String expected, String actual, String advice, List<Exception> failures) {
        List<String> wanted = expected.strip().lines().map(String::strip).toList();
        List<String> shown = actual.lines().toList();
        if (!wanted.equals(shown)) {
            throw new AssertionError(
                    "The display shows another picture." + advice + "\nExpected:\n" + String.join("\n", wanted)
                            + "\nActual:\n" + actual + "Difference:\n" + difference(wanted, shown),
                    failures.isEmpty() ? null : failures.get(0));
        }
    }

    static void assertStored(Path snapshot, String actual, List<Exception> failures) {
        try {
            boolean updating = Boolean.getBoolean(Bench.UPDATE_SNAPSHOTS);
            if (updating || Files.notExists(snapshot)) {
                Files.createDirectories(snapshot.toAbsolutePath().resolveSibling("."));
                Files.writeString(snapshot, actual);
                if (!updating) {
                    throw new AssertionError(
                            "There was no " + snapshot + ", so this is now stored there. Check it:\n" + actual);
                }
            }
            try (InputStream in = Files.newInputStream(snapshot)) {
                String stored = TextFiles.reader(in).lines().collect(Collectors.joining("\n"));
                assertSame(
                        stored,
                        actual,
                        " If it is right, run with -D" + Bench.UPDATE_SNAPSHOTS + "=true to store it in " + snapshot,
                        failures);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot use the snapshot " + snapshot + ": " + TextFiles.reason(e), e);
        }
    }

    /** Returns the text with each character as the display's own would be read back. */
    static String asRecognized(String text, Geometry geometry) {
        if (!(geometry instanceof Geometry.Characters characters)) {
            return text;
        }
        Font font = Font.of(characters.rom());
        StringBuilder recognized = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(codePoint -> {
            String character = Character.toString(codePoint);
            Bitmap glyph = new Bitmap(geometry.cell());
            font.draw(glyph.canvas(), character, 0, 0, Ink.SET);
            recognized.append(
                    codePoint < 0x80 ? character : font.recognize(glyph).orElse(character));
        });
        return recognized.toString();
    }

    private static String difference(List<String> wanted, List<String> actual) {
        StringBuilder map = new StringBuilder();
        for (int y = 0; y < Math.max(wanted.size(), actual.size()); y++) {
            String a = y < wanted.size() ? wanted.get(y) : "";
            String b = y < actual.size() ? actual.get(y) : "";
            for (int x = 0; x < Math.max(a.length(), b.length()); x++) {
                map.append(a.regionMatches(x, b, x, 1) ? '.' : 'X');
            }
            map.append('\n');
        }
        return map.toString();
    }
}
