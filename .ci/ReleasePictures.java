import dev.bezel.App;
import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.controllers.wiring.WiringFile;
import dev.bezel.demo.EspressoMachine;
import dev.bezel.demo.gallery.Gallery;
import dev.bezel.display.Geometry;
import dev.bezel.input.Key;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Prints what the wiring files in a folder mean, and a checksum of each picture on seeded walks through the demo and
 * the gallery. Two versions of Bezel must print the same, but for the pictures that a corrected-since file lists.
 */
public final class ReleasePictures {
    private static final List<Geometry> GEOMETRIES = List.of(
            Geometry.characters(16, 1),
            Geometry.characters(16, 2),
            Geometry.characters(20, 4),
            Geometry.pixels(84, 48),
            Geometry.pixels(128, 64),
            Geometry.pixels(240, 128));
    private static final List<Key> KEYS = List.of(Key.UP, Key.DOWN, Key.DOWN, Key.SELECT, Key.SELECT, Key.BACK);
    /** The last exhibit is left out, because its job runs on a thread of its own and so in real time. */
    private static final int EXHIBITS = 22;

    public static void main(String[] args) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(args[0]))) {
            for (Path file : files.sorted().toList()) {
                describe(WiringFile.read(file));
            }
        }
        for (Geometry geometry : GEOMETRIES) {
            for (int seed = 0; seed < EXHIBITS; seed++) {
                walk(new Gallery(), geometry, seed);
                walk(new EspressoMachine(), geometry, seed);
            }
        }
    }

    private static void describe(Wiring wiring) {
        Map<Integer, Key> buttons = new TreeMap<>(wiring.controls().buttons());
        System.out.println(List.of(
                wiring.panel().description(),
                wiring.bus(),
                new TreeMap<>(wiring.gpios()),
                wiring.i2c(),
                wiring.spi(),
                wiring.reads(),
                new TreeMap<>(wiring.lamps()),
                buttons,
                wiring.controls().encoder()));
    }

    private static void walk(App app, Geometry geometry, int seed) {
        Random random = new Random(seed);
        Bench lcd = Bench.show(geometry, app);
        Bitmap start = (app instanceof Gallery ? lcd.turn(seed) : lcd).picture();
        for (int step = 0; step < 30; step++) {
            if (lcd.picture().equals(start)) {
                lcd.press(Key.SELECT); // Into the exhibit, or into the demo's menu.
            }
            lcd.advance(Duration.ofMillis(random.nextInt(3) * 700));
            String name = app.getClass().getSimpleName() + " " + geometry.size() + " seed " + seed + " step " + step;
            System.out.println("picture " + name + ": " + lcd.picture().toString().hashCode());
            lcd.press(KEYS.get(random.nextInt(KEYS.size())));
        }
    }
}
