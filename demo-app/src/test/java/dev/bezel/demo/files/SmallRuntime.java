package dev.bezel.demo.files;

import dev.bezel.image.Animation;
import dev.bezel.text.Font;
import dev.bezel.text.OutlineFont;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads a file of each format of font and picture, and prints what came of it. It is run with java.base alone. */
public final class SmallRuntime {
    private static final List<String> FORMATS =
            List.of("BDF", "GZIPPED_PCF", "PNG", "PBM", "XBM", "GIF", "TTF", "BMP", "JPEG");

    private SmallRuntime() {}

    /** Writes the files, which takes a full runtime. */
    public static void prepare(Path folder) throws IOException {
        for (String name : FORMATS) {
            Files.write(folder.resolve(name), Format.valueOf(name).sample(1));
        }
    }

    /** Takes the folder with the files. */
    public static void main(String[] args) {
        for (String name : FORMATS) {
            Path file = Path.of(args[0], name);
            try {
                switch (name) {
                    case "BDF", "GZIPPED_PCF" -> Font.read(file);
                    case "TTF" -> OutlineFont.read(file, 8);
                    default -> Animation.read(file);
                }
                System.out.println(name + " read");
            } catch (IOException e) {
                System.out.println(e.getMessage());
            }
        }
    }
}
