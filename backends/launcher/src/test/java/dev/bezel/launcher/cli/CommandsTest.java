package dev.bezel.launcher.cli;

import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.App;
import dev.bezel.Widgets;
import dev.bezel.bench.Bench;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.glass.Look;
import dev.bezel.display.Geometry;
import dev.bezel.image.Pbm;
import dev.bezel.image.TextPicture;
import dev.bezel.input.Key;
import dev.bezel.launcher.console.Console;
import dev.bezel.launcher.run.Launch;
import dev.bezel.state.State;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class CommandsTest {
    private static final App APP = ui -> {
        State<Integer> seconds = State.of(0);
        State<Integer> count = State.of(0);
        ui.settings().bind("count", count);
        ui.every(Duration.ofSeconds(1), () -> seconds.update(n -> n + 1));
        return menu("Timer", item("Seconds", seconds), number("Count", count).range(0, 10_000));
    };

    @TempDir
    Path folder;

    private App app = APP;
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    /** Runs a command line in which {@code ~} stands for the test's folder. */
    private int run(String commandLine) {
        out.getBuffer().setLength(0);
        String[] args = Arrays.stream(commandLine.split(" "))
                .map(word -> word.replace("~", folder.toString()))
                .toArray(String[]::new);
        Console console = new Console(new PrintWriter(out), new PrintWriter(err));
        return Commands.execute(new Launch(app, Panels.WH2004A, List.of(), console, status -> {}), args);
    }

    @Test
    void headlessPlaysTheKeysOnVirtualTimeAndPrintsTheGlass() {
        assertThat(run("--backend headless --panel HD44780-16x2 --keys down,wait:3600500,up"))
                .isZero();

        assertThat(out).hasToString("""
                |Timer          ↓|
                |→Seconds    3600|
                """);
        assertThat(err).hasToString("");
    }

    @Test
    void withNoWindowTheFirstScreenIsPrintedWithTheReason() {
        assertThat(run("--panel hd44780-16x2")).isZero();

        assertThat(out.toString()).startsWith("|Timer          ↓|");
        assertThat(err.toString()).contains("without the preview backend", "bezel-javafx");
    }

    @Test
    void panelsListsEachNameFirst() {
        assertThat(run("panels")).isZero();

        assertThat(out.toString().lines().map(line -> line.split(" ", -1)[0]))
                .containsExactlyElementsOf(
                        Panels.all().stream().map(Panel::name).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"wh2004a", "wg12864a", "wg24064b"})
    void aScreenshotCanBeShownAndItsTraceReplayed(String panel) throws IOException {
        String headless = " --backend headless --panel " + panel;

        assertThat(run("--keys down --screenshot ~/app.pbm" + headless)).isZero();
        assertThat(run("show ~/app.pbm ~/app.pbm --fps 0 --trace ~/pins.vcd" + headless))
                .isZero();
        assertThat(run("--panel " + panel + " replay ~/pins.vcd --screenshot ~/replayed.pbm"))
                .isZero();

        assertThat(out.toString()).contains("display on", "Every rule was kept");
        assertThat(folder.resolve("replayed.pbm")).hasSameBinaryContentAs(folder.resolve("app.pbm"));
        assertThat(Files.readAllLines(folder.resolve("pins.vcd")))
                .filteredOn(line -> line.matches("[01]f"))
                .containsExactly("0f", "1f", "0f");
        try (InputStream in = Files.newInputStream(folder.resolve("app.pbm"))) {
            assertThat(new Pbm(in).next())
                    .hasValue(Bench.show(Panels.named(panel).geometry(), APP)
                            .press(Key.DOWN)
                            .picture());
        }
    }

    @Test
    void aPngHasTheGlassColours() throws IOException {
        assertThat(run("--backend headless --screenshot ~/glass.PNG")).isZero();

        BufferedImage image = ImageIO.read(folder.resolve("glass.PNG").toFile());
        assertThat(image.getRGB(0, 0) & 0xFFFFFF).isEqualTo(Look.WHITE_ON_BLUE.background());
        Rect corner = Panels.WH2004A
                .image(new Size(image.getWidth(), image.getHeight()))
                .dot(0, 0);
        assertThat(image.getRGB(corner.x(), corner.y()) & 0xFFFFFF).isEqualTo(Look.WHITE_ON_BLUE.ink());
    }

    @Test
    void aRecordingHasEachPictureLongEnoughToSee() throws IOException {
        assertThat(run("--backend headless --keys down,select,wait:1500 --record ~/a.gif --screenshot ~/a.png"))
                .isZero();

        ImageReader gif = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in =
                ImageIO.createImageInputStream(folder.resolve("a.gif").toFile())) {
            gif.setInput(in);
            List<Integer> centiseconds = new ArrayList<>();
            for (int i = 0; i < gif.getNumImages(true); i++) {
                Element root = (Element) gif.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
                Element control = (Element)
                        root.getElementsByTagName("GraphicControlExtension").item(0);
                centiseconds.add(Integer.valueOf(control.getAttribute("delayTime")));
            }
            assertThat(centiseconds).hasSize(4).allMatch(time -> time >= 59);
            assertThat(gif.read(3).getRGB(0, 0) & 0xFFFFFF).isEqualTo(Look.WHITE_ON_BLUE.background());
        }
    }

    @Test
    void aWatchedFileRunsHeadlessOrSaysWhereItIsWrong() throws IOException {
        String source =
                "public class Hi implements dev.bezel.App {\npublic dev.bezel.widget.Widget build(dev.bezel.Ui ui) {\n"
                        + "return dev.bezel.Widgets.label(\"Hello\")%s }}";

        Files.writeString(folder.resolve("Hi.java"), source.formatted(";"));
        assertThat(run("--backend headless --watch ~/Hi.java")).isZero();
        assertThat(out.toString()).startsWith("|Hello ");

        Files.writeString(folder.resolve("Hi.java"), source.formatted(""));
        assertThat(run("--backend headless --watch ~/Hi.java")).isEqualTo(2);
        assertThat(err.toString()).isEqualToIgnoringNewLines("Hi.java:3: ';' expected");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--panel wg1286 | nearest names are wg12864a",
                "--panel wg12864a --bus gpio4 | does not work on the gpio4 bus",
                "--bus usb | no bus called \"usb\"",
                "--backend laser | no backend called \"laser\"",
                "--backend pi4j | Add --wiring FILE",
                "--wiring ~/none.properties | there is no such file",
                "--keys down,sideways | \"sideways\", which is no key",
                "--stall-limit 0 | --stall-limit takes seconds",
                "--rotate 180 | cannot be rotated",
                "--screenshot ~/x.jpg | must end in .png or .pbm",
                "--trace ~/none/x.vcd | there is no folder",
                "--pannel x | Possible solutions: --panel",
                "show ~/tiny.pbm | is 1x33 dots, but wh2004a has 100x32",
                "show ~/tiny.pbm --fps -1 | --fps must be 0",
                "replay ~/tiny.pbm | Export the capture as a Value Change Dump",
                "replay ~/tiny.pbm --map Q=1 | \"Q\" is no pin"
            })
    void badUsageExitsWith2AndOnePlainMessage(String commandLine, String message) throws IOException {
        Files.writeString(folder.resolve("tiny.pbm"), "P1 1 33 " + "1".repeat(33));

        assertThat(run(commandLine)).isEqualTo(2);

        assertThat(err.toString()).contains(message).doesNotContain("Exception", "\tat ");
        assertThat(out).hasToString("");
    }

    @Test
    void aStackTraceTakesVerbose() {
        app = ui -> {
            throw new IllegalStateException("no water");
        };
        assertThat(run("--backend headless")).isEqualTo(1);
        assertThat(err.toString()).contains("no water").doesNotContain("\tat ");

        assertThat(run("--backend headless --verbose")).isEqualTo(1);
        assertThat(err.toString()).contains("\tat dev.bezel.launcher.cli.CommandsTest");
    }

    @Test
    void heldKeysAndTurnsEditAndTheSettingsFileKeepsTheResult() {
        String options = "--backend headless --panel hd44780-16x2 --settings ~/new/timer.properties";

        assertThat(run(options + " --keys down,select,hold:up:5500,turn:-3,select"))
                .isZero();
        assertThat(run(options + " --keys down")).isZero();

        assertThat(out.toString()).endsWith("|→Count      9997|\n");
        assertThat(folder.resolve("new/timer.properties")).hasContent("bezel.format = 1\ncount = 9997\n");
    }

    @Test
    void aPngIsShownByThresholdOrDithered() throws IOException {
        BufferedImage grey = new BufferedImage(128, 64, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 128 * 64).forEach(i -> grey.setRGB(i % 128, i / 128, 0xC0C0C0));
        ImageIO.write(grey, "png", folder.resolve("grey.png").toFile());
        String show = "show ~/grey.png --backend headless --panel wg12864a";

        assertThat(run(show)).isZero();
        assertThat(out.toString()).doesNotContain("▀", "▄", "█");
        assertThat(run(show + " --dither")).isZero();
        assertThat(out.toString()).contains("▀", "▄");
    }

    @ParameterizedTest
    @CsvSource({"wh2004a, pcf8574", "wh2004a, mcp23008", "wh2004a, mcp23017", "wg24064b, mcp23017"})
    void anExpanderIsEmulatedAndItsTraceReplays(String panel, String bus) {
        String options = " --panel " + panel;

        assertThat(run("--backend headless --keys wait:3000 --trace ~/pins.vcd --screenshot ~/a.pbm --bus " + bus
                        + options))
                .isZero();
        assertThat(run("replay ~/pins.vcd --quiet --screenshot ~/b.pbm" + options))
                .isZero();

        assertThat(out.toString()).contains("Every rule was kept");
        assertThat(folder.resolve("b.pbm")).hasSameBinaryContentAs(folder.resolve("a.pbm"));
        assertThat(err).hasToString("");
    }

    @Test
    void checkSaysWhatEachPatternShouldLookLike() {
        assertThat(run("check --backend headless --panel hd44780-16x2")).isZero();

        assertThat(out.toString())
                .containsSubsequence(
                        "1 of 3: Rows",
                        "|1abcdefghijklmn1|\n|2abcdefghijklmn2|",
                        "2 of 3: Data lines",
                        "|01248@P`°01248@P|",
                        "3 of 3: Character ROM",
                        "¥→äΩ is A00",
                        "|¥→äΩ  ");
    }

    @Test
    void theResultIsTheLastScreenBeforeTheGoodbye() throws IOException {
        app = ui -> {
            ui.goodbye(Widgets.label("Bye"));
            return Widgets.label("Running");
        };

        assertThat(run("--backend headless --panel hd44780-8x1 --screenshot ~/a.pbm --trace ~/a.vcd"))
                .isZero();

        assertThat(out).hasToString("|Running |\n");
        try (InputStream in = Files.newInputStream(folder.resolve("a.pbm"))) {
            assertThat(TextPicture.of(new Pbm(in).next().orElseThrow(), Geometry.characters(8, 1)))
                    .isEqualTo("|Running |\n");
        }
        assertThat(run("replay ~/a.vcd --quiet --panel hd44780-8x1")).isZero();
        assertThat(out.toString()).startsWith("|Bye     |");
    }

    @Test
    void controlCharactersReachTheTerminalAsEscapes() throws IOException {
        app = ui -> {
            throw new IllegalStateException("a\033[2J\nb");
        };
        Files.writeString(folder.resolve("wiring"), "panel = wh\\u001b[31m\\r\n");

        assertThat(List.of(
                        run("--backend headless"),
                        run("--backend headless --verbose"),
                        run("--wiring ~/wiring"),
                        run("--\033c\nx")))
                .containsExactly(1, 1, 2, 2);

        assertThat(err.toString().lines())
                .filteredOn(line -> line.contains("a\\u001b[2J\\nb"))
                .hasSize(2);
        assertThat(err.toString()).contains("wh\\u001b[31m", "--\\u001bc\\nx").doesNotContain("\033");
    }
}
