package dev.bezel.demo.examples.printer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A temporary folder of empty files, which stands in for a memory card. */
final class SampleCard {
    private static final List<String> ENTRIES = List.of(
            "Calibration/",
            "Calibration/Cube 20 mm.gcode",
            "Calibration/First layer.gcode",
            "Spare parts/",
            "Spare parts/Fan duct, left side, PETG 0.2 mm.gcode",
            "Cable clip.gcode",
            "Twisted vase with a wide foot, PLA 0.3 mm.gcode");

    private SampleCard() {}

    /** Makes the folder, which is deleted when the JVM ends. */
    static Path create() {
        try {
            Path card = Files.createTempDirectory("printer-card");
            card.toFile().deleteOnExit();
            for (String entry : ENTRIES) {
                Path path = card.resolve(entry);
                (entry.endsWith("/") ? Files.createDirectory(path) : Files.createFile(path))
                        .toFile()
                        .deleteOnExit();
            }
            return card;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot make the sample card in the folder for temporary files", e);
        }
    }
}
