package dev.bezel.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.wiring.WiringFile;
import dev.bezel.demo.files.Oversized;
import dev.bezel.demo.files.SmallRuntime;
import dev.bezel.input.Key;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the built jar in a JVM of its own, with no display. */
@Timeout(60)
class DemoJarIT {
    private static final String JAR = "target/bezel-demo.jar";
    /** Has the Pi4J plugin whose GPIOs feed an emulator. */
    private static final String STAND_IN_BOARD = "../backends/pi4j/target/test-classes";

    private static final String KEYS = "select,down,select,up,up,quit";

    @TempDir
    Path folder;

    private record Result(int status, String out, String err) {}

    private Result java(String... args) throws IOException, InterruptedException {
        return resultOf(start(args));
    }

    private Process start(String... args) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java", "-Dsun.stdout.encoding=UTF-8"));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS"));
        return builder.start();
    }

    private Result resultOf(Process process) throws IOException, InterruptedException {
        int status = process.waitFor();
        return new Result(status, Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayItPrintsTheFirstScreenAndSaysWhy() throws Exception {
        Result result = java("-jar", JAR);

        assertThat(result.status()).isZero();
        assertThat(result.out()).startsWith("|Espresso");
        assertThat(result.err()).contains("DISPLAY is not set").hasLineCount(1);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void whenJavaFxCannotLoadItsLibrariesOneLineSaysSo() throws Exception {
        Result result = java("-Dglass.platform=gtk", "-Dprism.order=none", "-jar", JAR);

        assertThat(result.status()).isZero();
        assertThat(result.out()).startsWith("|Espresso");
        assertThat(result.err()).contains("install GTK 3").hasLineCount(1);
    }

    @Test
    void theReadmesAnimationIsWhatItsCommandRecords() throws Exception {
        Path animation = DocPictures.DOCS.resolve("images/demo.gif");
        Path recorded = Boolean.getBoolean(Bench.UPDATE_SNAPSHOTS) ? animation : folder.resolve("demo.gif");
        String keys = "wait:2000,select,down,select,up,up,select,down,down,select,down,back,back,wait:2000";

        java(
                "-jar",
                JAR,
                "--backend",
                "headless",
                "--panel",
                "wg12864a",
                "--keys",
                keys,
                "--record",
                recorded.toString());

        assertThat(animation)
                .as("Run mvn verify -D%s=true", Bench.UPDATE_SNAPSHOTS)
                .hasSameBinaryContentAs(recorded);
    }

    @Test
    void inA64MbHeapEveryReaderTakesAFileAtItsLimitAndRefusesOnePastIt() throws Exception {
        Result result = java(
                "-Xmx64m",
                "-cp",
                JAR + File.pathSeparator + "target/test-classes",
                Oversized.class.getName(),
                folder.resolve("file").toString());

        assertThat(result.err()).isEmpty();
        assertThat(result.out().lines())
                .hasSize(27)
                .allMatch(line -> line.contains("at the limit")
                        ? line.endsWith("| read")
                        : line.matches(".*refused: .*(more than|limits|past|too many|to 512).*"));
    }

    @Test
    void withoutJavaDesktopOnlyTheFormatsThatNeedItAreRefused() throws Exception {
        SmallRuntime.prepare(folder);

        Result result = java(
                "--limit-modules",
                "java.base",
                "-cp",
                JAR + File.pathSeparator + "target/test-classes",
                SmallRuntime.class.getName(),
                folder.toString());

        assertThat(result.err()).isEmpty();
        assertThat(result.out().lines())
                .startsWith("BDF read", "GZIPPED_PCF read", "PNG read", "PBM read", "XBM read", "GIF read")
                .filteredOn(line -> line.contains("needs the module java.desktop"))
                .hasSize(3);
    }

    @Test
    void offAPiOneMessageSaysWhatIsMissing() throws Exception {
        assumeTrue(!Files.exists(Path.of("/dev/gpiochip0")), "This machine has GPIOs, which the test must not drive");

        Result result = java("-jar", JAR, "--wiring", "../docs/wiring/wh2004a.properties");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("not a Raspberry Pi").hasLineCount(1);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void onSigtermTheSettingsAreSavedAndPi4jIsShutDown() throws Exception {
        String wiring = "../docs/wiring/wh2004a-pcf8574.properties";
        Path settings = folder.resolve("settings");
        Process app = start(
                "-Dboard.wiring=" + wiring,
                "-cp",
                JAR + File.pathSeparator + STAND_IN_BOARD,
                EspressoMachine.class.getName(),
                "--wiring=" + wiring,
                "--settings=" + settings,
                "--keys=select,down,select,up,select,select,up,up");
        while (Files.notExists(settings) && app.isAlive()) {
            Thread.sleep(20);
        }

        app.destroy();

        Result result = resultOf(app);
        assertThat(result.status()).isEqualTo(143);
        assertThat(result.out()).endsWith("Broken rules: []\n");
        assertThat(settings).content().contains("boiler.target = 94");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wh2004a", "wg12864a", "wg24064b", "ssd1306-i2c", "sh1106-spi", "st7920-serial"})
    void throughPi4jItDrawsTheSamePictureBreaksNoRuleAndLoadsNoJavaFx(String name) throws Exception {
        String wiring = "../docs/wiring/" + name + ".properties";
        Path classes = folder.resolve("classes.log");
        Bitmap expected = Bench.show(WiringFile.read(Path.of(wiring)).panel().geometry(), new EspressoMachine())
                .press(Key.SELECT, Key.DOWN, Key.SELECT, Key.UP, Key.UP)
                .picture();

        Result result = java(
                "-Xlog:class+load:file=\"" + classes + "\"",
                "-Dboard.wiring=" + wiring,
                "-cp",
                JAR + File.pathSeparator + STAND_IN_BOARD,
                EspressoMachine.class.getName(),
                "--wiring",
                wiring,
                "--settings",
                folder.resolve("settings").toString(),
                "--keys",
                KEYS);

        assertThat(result).isEqualTo(new Result(0, expected + "Broken rules: []" + System.lineSeparator(), ""));
        assertThat(Files.readString(classes)).contains("com.pi4j.Pi4J").doesNotContain("javafx");
    }
}
