package dev.bezel.demo.files;

import static dev.bezel.Widgets.picture;

import dev.bezel.Widgets;
import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.trace.TraceWriter;
import dev.bezel.display.Display;
import dev.bezel.image.Pbm;
import dev.bezel.time.VirtualTime;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;

/** Clean files of each format. Scale 1 is a small one. */
final class Samples {
    static final Panel CAPTURED = Panels.named("hd44780-8x1");

    private Samples() {}

    static byte[] wiring(int scale) {
        return bytes("""
                panel = ssd1306-128x64
                bus = i2c
                i2c.address = 0x3D
                pin.rst = 25
                wait.transfer = 12.5us
                button.up = 17
                """, scale, i -> "# Note " + i + " on the café's panel\n");
    }

    static byte[] settings(int scale) {
        return bytes("""
                bezel.format = 1
                target = 39
                offset = 1.5
                wakes = true
                day = FRIDAY
                date = 2027-02-01
                name = Café
                log = C:\\\\temp\\\\new.log
                """, scale, i -> "other." + i + " = " + i + "\n");
    }

    static byte[] translations(int scale) {
        return bytes("""
                title = Größe
                help = One, \\
                    two
                path = C:\\\\temp\\\\new
                """, scale, i -> "other." + i + " = Text number " + i + "\n");
    }

    static byte[] bdf(int scale) {
        String glyphs = IntStream.range(0, 2 * scale)
                .mapToObj(i -> "STARTCHAR c" + i + "\nENCODING " + (65 + i) + "\nDWIDTH 6 0\nBBX 5 3 0 0\nBITMAP\nF8\n"
                        + (i % 2 == 0 ? "A8" : "50") + "\n88\nENDCHAR\n")
                .collect(Collectors.joining());
        return bytes("STARTFONT 2.1\nCOMMENT Café\nFONTBOUNDINGBOX 5 3 0 0\nCHARSET_REGISTRY \"ISO10646\"\n" + glyphs
                + "ENDFONT\n");
    }

    static byte[] pcf(int scale) {
        return PcfSample.USUAL.of("ISO10646", "1", Collections.nCopies(66 + 2 * scale, dots(1)));
    }

    static byte[] gzipped(byte[] file) {
        return written(out -> {
            try (OutputStream zipped = new GZIPOutputStream(out)) {
                zipped.write(file);
            }
        });
    }

    static byte[] plainPbm(int scale) {
        Bitmap dots = dots(scale);
        return bytes("P1\n# Café\n" + dots.width() + " " + dots.height() + "\n"
                + dots.toString().replace('#', '1').replace('.', '0'));
    }

    static byte[] pbm(int scale) {
        return written(out -> Pbm.write(dots(scale), out));
    }

    static byte[] xbm(int scale) {
        Bitmap dots = dots(scale);
        int across = dots.width() / 8;
        String values = IntStream.range(0, across * dots.height())
                .mapToObj(i ->
                        String.format("0x%02x,%s", dots.dots(i % across * 8, i / across, 8), i % 8 == 7 ? "\n" : ""))
                .collect(Collectors.joining());
        return bytes("/* Café */\n#define a_width " + dots.width() + "\n#define a_height " + dots.height()
                + "\nstatic char a_bits[] = {\n" + values + "};\n");
    }

    static byte[] png(int scale) {
        return picture("png", scale);
    }

    static byte[] png(int scale, int type, int ink, int ground) {
        return picture("png", dots(scale), type, ink, ground);
    }

    static byte[] picture(String format, int scale) {
        return picture(format, dots(scale), BufferedImage.TYPE_INT_RGB, 0xFF000000, 0xFFFFFFFF);
    }

    private static byte[] picture(String format, Bitmap dots, int type, int ink, int ground) {
        BufferedImage image = new BufferedImage(dots.width(), dots.height(), type);
        for (int i = 0; i < dots.width() * dots.height(); i++) {
            image.setRGB(
                    i % dots.width(), i / dots.width(), dots.get(i % dots.width(), i / dots.width()) ? ink : ground);
        }
        return saved(image, format);
    }

    static byte[] saved(BufferedImage image, String format) {
        return written(out -> ImageIO.write(image, format, out));
    }

    /** Its signals have identifiers that keep their meaning in either letter case. */
    static byte[] vcd(int scale) {
        StringWriter text = new StringWriter();
        VirtualTime time = new VirtualTime();
        Set<Pin> pins = CAPTURED.port(BusKind.GPIO4).pins();
        try (TraceWriter trace = new TraceWriter(text, pins, time)) {
            Display display = CAPTURED.open(BusKind.GPIO4, trace, time);
            for (int i = 0; i < scale; i++) {
                display.flush(Bench.show(CAPTURED.geometry(), Widgets.label(i % 2 == 0 ? "Odd one" : "Even so"))
                        .picture());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes("$comment Café $end\n"
                + text.toString()
                        .replace(" f FRAME", " % FRAME")
                        .replace("\n0f\n", "\n0%\n")
                        .replaceAll("(?m)(?<=^[01]| 1 )X", "&"));
    }

    private static Bitmap dots(int scale) {
        Bitmap dots = new Bitmap(scale < 100 ? 16 : 256, scale < 100 ? 4 * scale : scale / 4);
        Random random = new Random(1);
        IntStream.range(0, dots.width() * dots.height())
                .forEach(i -> dots.set(i % dots.width(), i / dots.width(), random.nextBoolean()));
        return dots;
    }

    private interface Writing {
        void to(OutputStream out) throws IOException;
    }

    private static byte[] written(Writing writing) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            writing.to(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static byte[] bytes(String head, int lines, IntFunction<String> line) {
        return bytes(head + IntStream.range(0, lines).mapToObj(line).collect(Collectors.joining()));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
