package dev.bezel.controllers.scenes;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.TestModule;
import dev.bezel.image.Pbm;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;

/** One of the stored sequences of appliance screens, with the prices that others reach on it. */
public record Scene(Panel panel, String name, long budget, long usualPeer, long bestPeer) {
    public static List<Scene> all() {
        try (InputStream table = Scene.class.getResourceAsStream("/scenes/prices.csv")) {
            return new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(",", -1))
                    .map(row -> new Scene(
                            Panels.named(row[0]),
                            row[1],
                            Long.parseLong(row[2]),
                            Long.parseLong(row[3]),
                            Long.parseLong(row[4])))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<Bitmap> frames() {
        try (InputStream in = new GZIPInputStream(Scene.class.getResourceAsStream("/scenes/" + this + ".pbm.gz"))) {
            return framesOf(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<Bitmap> framesOf(InputStream file) throws IOException {
        Pbm pictures = new Pbm(file);
        List<Bitmap> frames = new ArrayList<>();
        for (Optional<Bitmap> next = pictures.next(); next.isPresent(); next = pictures.next()) {
            frames.add(next.get());
        }
        return frames;
    }

    /** Returns Bezel's price for all frames after the first, each of which must reach the glass with no rule broken. */
    public static long price(Panel panel, List<Bitmap> frames) {
        TestModule module = new TestModule(panel);
        module.show(frames.get(0));
        return frames.stream()
                .skip(1)
                .mapToLong(frame -> Prices.of(panel, module.show(frame)))
                .sum();
    }

    @Override
    public String toString() {
        return panel + "-" + name;
    }
}
