package dev.bezel.launcher.cli;

import dev.bezel.launcher.console.UsageException;
import dev.bezel.launcher.run.Launch;
import dev.bezel.log.SafeText;
import dev.bezel.text.Font;
import dev.bezel.text.FontSubset;
import dev.bezel.text.OutlineFont;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Converts a font to a BDF file that has only the characters in use. */
@Command(name = "font", description = "Writes a font as a BDF with only the characters in use.", sortOptions = false)
final class FontCommand implements Runnable {
    private static final int MOST_MISSING_NAMED = 10;

    private final Launch launch;

    @Parameters(index = "0", paramLabel = "FONT", description = "A BDF, PCF, TTF or OTF file.")
    private Path source = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE.bdf",
            description = "The file to write.")
    private Path output = Path.of("");

    @Option(names = "--size", paramLabel = "DOTS", description = "The size of a TTF or OTF font.")
    private Optional<Integer> size = Optional.empty();

    @Mixin
    private CharacterOptions wanted = new CharacterOptions();

    FontCommand(Launch launch) {
        this.launch = launch;
    }

    @Override
    public void run() {
        String text = wanted.text();
        String ranges = wanted.ranges();
        Font font = read();
        FontSubset subset = wanted.areGiven() ? FontSubset.of(font, text + " " + ranges) : FontSubset.of(font);
        Set<String> kept = Set.copyOf(subset.characters());
        write(subset);
        launch.console()
                .out()
                .println(SafeText.of("Wrote " + kept.size() + " glyphs to " + output + ", for lines of " + font.height()
                        + " dots."));
        reportMissing(text, kept);
    }

    private Font read() {
        // A DISPLAY that leads nowhere, as after ssh, would stop Java 2D. This command opens no window.
        System.setProperty("java.awt.headless", "true");
        try {
            return size.isPresent() ? OutlineFont.read(source, size.get()) : Font.read(source);
        } catch (IOException | IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()), e);
        }
    }

    /** The file is touched only when all its content is ready, and it never replaces what it is made from. */
    private void write(FontSubset subset) {
        try {
            if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".bdf")) {
                throw new IOException("its name must end in .bdf");
            }
            if (Files.exists(output) && Files.isSameFile(source, output)) {
                throw new IOException("it is the font that is being read. Choose another name");
            }
            StringWriter bdf = new StringWriter();
            subset.writeBdf(bdf);
            Files.writeString(output, bdf.getBuffer());
        } catch (IOException e) {
            throw UsageException.cannot("write", output, e);
        }
    }

    private void reportMissing(String text, Set<String> kept) {
        List<String> missing = Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[\\p{Cc}\\p{Cf}\\p{Z}\\uFE00-\\uFE0F]", "")
                .codePoints()
                .distinct()
                .filter(character -> !kept.contains(Character.toString(character)))
                .mapToObj(character -> String.format("%1$c (U+%1$04X)", character))
                .toList();
        if (!missing.isEmpty()) {
            String named = String.join(", ", missing.subList(0, Math.min(missing.size(), MOST_MISSING_NAMED)));
            launch.console()
                    .err()
                    .println("The font lacks " + missing.size() + " of the text's characters: " + named
                            + (missing.size() > MOST_MISSING_NAMED ? " and more." : "."));
        }
    }
}
