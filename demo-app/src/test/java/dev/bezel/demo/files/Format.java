package dev.bezel.demo.files;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.controllers.trace.Replay;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.controllers.wiring.WiringFile;
import dev.bezel.image.Animation;
import dev.bezel.image.GreyImage;
import dev.bezel.settings.Settings;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.text.OutlineFont;
import dev.bezel.text.Translations;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Each kind of file that Bezel reads: how to make one of any size, and what a user gets from it. */
public enum Format {
    WIRING(true, Samples::wiring, Format::wiring),
    SETTINGS(true, Samples::settings, Format::settings),
    TRANSLATIONS(true, Samples::translations, Format::translations),
    BDF(true, Samples::bdf, Format::font),
    PCF(false, Samples::pcf, Format::font),
    GZIPPED_PCF(false, scale -> Samples.gzipped(Samples.pcf(scale)), Format::font),
    TTF(false, scale -> TtfSample.of(2 * scale), file -> drawn(OutlineFont.read(file, 8))),
    PLAIN_PBM(true, Samples::plainPbm, Format::picture),
    PBM(false, Samples::pbm, Format::picture),
    XBM(true, Samples::xbm, Format::picture),
    PNG(false, Samples::png, Format::picture),
    GIF(false, scale -> Samples.picture("gif", scale), Format::animation),
    BMP(false, scale -> Samples.picture("bmp", scale), Format::picture),
    JPEG(false, scale -> Samples.picture("jpeg", scale), Format::picture),
    VCD(true, Samples::vcd, Format::capture);

    final boolean isText;
    private final IntFunction<byte[]> sample;
    private final Reading reading;

    private interface Reading {
        String of(Path file) throws IOException;
    }

    Format(boolean isText, IntFunction<byte[]> sample, Reading reading) {
        this.isText = isText;
        this.sample = sample;
        this.reading = reading;
    }

    /** Returns a valid file, whose size grows in step with {@code scale}. */
    public byte[] sample(int scale) {
        return sample.apply(scale);
    }

    /** Returns a text that differs whenever the result does, or throws the reader's own error. */
    public String read(Path file) throws IOException {
        return reading.of(file);
    }

    private static String wiring(Path file) throws IOException {
        Wiring wiring = WiringFile.read(file);
        return Stream.of(
                        wiring.panel(),
                        wiring.bus(),
                        wiring.gpios(),
                        wiring.i2c(),
                        wiring.panel().timing(),
                        wiring.controls())
                .toList()
                .toString();
    }

    private static String settings(Path file) {
        State<Integer> target = State.of(0);
        State<Double> offset = State.of(0.0);
        State<Boolean> wakes = State.of(false);
        State<DayOfWeek> day = State.of(DayOfWeek.MONDAY);
        State<LocalDate> date = State.of(LocalDate.EPOCH);
        State<String> name = State.of("");
        State<String> log = State.of("");
        Map<String, State<?>> states = new TreeMap<>(Map.of(
                "target", target, "offset", offset, "wakes", wakes, "day", day, "date", date, "name", name, "log",
                log));
        try (Settings settings = Settings.open(file)) {
            states.forEach(settings::bind);
        }
        return states.toString();
    }

    private static String translations(Path file) throws IOException {
        try {
            Translations texts = Translations.of(Beside.file(file), "texts", Value.of(Locale.ROOT));
            return Stream.of("title", "help", "path").map(texts::get).toList().toString();
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static String font(Path file) throws IOException {
        return drawn(Font.read(file));
    }

    private static String drawn(Font font) {
        Bitmap line = new Bitmap(32, 8);
        font.draw(line.canvas(), "AB", 0, 0, Ink.SET);
        return line.toString();
    }

    private static String picture(Path file) throws IOException {
        Bitmap dots = GreyImage.read(file).threshold();
        return dots.size() + " " + dots.hashCode();
    }

    private static String animation(Path file) throws IOException {
        Animation frames = Animation.read(file);
        return frames.size() + " " + frames.frameAt(Duration.ZERO).hashCode();
    }

    private static String capture(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            Replay replay = Replay.open(Samples.CAPTURED, in);
            replay.play();
            return replay.emulator().glass().toString();
        }
    }

    /** Loads a class whose {@code texts.properties} is any file. */
    private static final class Beside extends ClassLoader {
        private final Path file;

        private Beside(Path file) {
            this.file = file;
        }

        static Class<?> file(Path file) throws IOException {
            try (InputStream code = Format.class.getResourceAsStream("Format$Reading.class")) {
                byte[] bytes = code.readAllBytes();
                return new Beside(file).defineClass(null, bytes, 0, bytes.length);
            }
        }

        @Override
        public InputStream getResourceAsStream(String name) {
            try {
                return name.endsWith("/texts.properties") ? Files.newInputStream(file) : null;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
