package dev.bezel.controllers.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.RandomFrames;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.BrokenRule;
import dev.bezel.controllers.scenes.Scene;
import dev.bezel.display.Display;
import dev.bezel.time.VirtualTime;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayTest {
    private static final Path CAPTURES = Path.of("../../../shared/captures");

    /** Display on, page 0, column 0 and a byte of 81 to the left chip of a WG12864A, 20 µs apart. */
    private static final String VECTOR_CAPTURE = """
            META a line that some tools write first
            $date today $end $timescale 10 us $end
            $scope module top $end
            $var wire 8 ! DB [7:0] $end $var wire 1 e CH0 $end $var wire 1 r D/I $end
            $var wire 2 s sel [0:1] $end $var real 64 v volts $end
            $upscope $end $enddefinitions $end
            $dumpvars bx ! 0e 0r b10 s r4.9 v $end
            #1 b111111 ! 1e #2 0e
            #3 b10111000 ! 1e #4 0e
            #5 b1000000 ! 1e #6 0e $comment 1e is no change here $end
            #7 1r #8 b10000001 ! 1e #9 0e
            """;

    private static Replay opened(Panel panel, String capture) throws IOException {
        Map<Pin, String> names =
                capture.contains("sel ") ? Map.of(Pin.E, "ch0", Pin.CS1, "sel[0]", Pin.CS2, "sel[1]") : Map.of();
        return Replay.open(panel, new ByteArrayInputStream(capture.getBytes(StandardCharsets.UTF_8)), names);
    }

    private static Replay played(String capture) throws IOException {
        Replay replay = opened(Panels.WG12864A, capture);
        replay.play();
        return replay;
    }

    @Test
    void readsVectorsMappedNamesAndAnyTimescale() throws IOException {
        Replay replay = opened(Panels.WG12864A, VECTOR_CAPTURE);
        List<String> decoded = new ArrayList<>();
        replay.emulator()
                .log()
                .onInstruction(each -> decoded.add(each.nanos() / 1000 + " " + each.chip() + " " + each.meaning()));

        replay.play();

        assertThat(decoded)
                .containsExactly(
                        "20 0 display on", "40 0 set page 0", "60 0 set column 0", "90 0 write page 0, column 0");
        assertThat(replay.emulator().log().brokenRules()).isEmpty();
    }

    @Test
    void aTimescaleBelowANanosecondCounts() throws IOException {
        Replay replay = played(VECTOR_CAPTURE.replace("10 us", "100ps").replaceAll("#(\\d)", "#$1000"));

        assertThat(replay.emulator().log().brokenRules().get(0).detail())
                .isEqualTo("E high needs 450 ns but got 100 ns");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "#9 0e | #9 0 | line 11 changes the signal \"\"",
                "! 1e #9 0e | '' | line 11 ends in the middle of a value",
                "#9 0e | #3 | line 11 goes back in time",
                "#4 0e | hello | line 9 has \"hello\"",
                "#4 0e | #99999999999999999 | line 9 has \"#99999999999999999\", which is not a time",
                "10 us | 10 parsecs | line 2 has the timescale",
                "D/I | A7 | lacks the signals [RS] of wg12864a. Its channels are DB[0], ",
                "CH0 | CH9 | no channel called \"ch0\""
            })
    void aDamagedCaptureNamesTheLineOrTheSignal(String good, String bad, String message) {
        assertThatThrownBy(() -> played(VECTOR_CAPTURE.replace(good, bad)))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"'', no signal is declared", "'time,RS,E', no signal is declared", "$var wire 1 a RS $end, cut off"})
    void aForeignOrCutOffHeaderIsExplained(String file, String message) {
        assertThatThrownBy(() -> played(file)).hasMessageContainingAll("line 1", message);
    }

    @RepeatedTest(200)
    void aMutatedCaptureGivesAResultOrItsOwnError(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        StringBuilder capture = new StringBuilder(VECTOR_CAPTURE);
        for (int i = 0; i < 3; i++) {
            int at = random.nextInt(capture.length());
            capture.replace(at, at + random.nextInt(4), String.valueOf((char) random.nextInt(128)));
        }
        try {
            assertThat(played(capture.toString()).emulator().glass().size()).isEqualTo(new Size(128, 64));
        } catch (IOException e) {
            assertThat(e).hasMessageMatching("(?s)(line \\d+|it) .*");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "wh2004a, GPIO4",
        "hd44780-40x4, GPIO8",
        "wg12864a, GPIO8",
        "wg24064b, GPIO8",
        "ws0010-16x2, GPIO4",
        "t6963c-240x64, GPIO8",
        "st7920-128x64, SPI",
        "st7920-128x64, GPIO4",
        "st7920-128x64, GPIO8",
        "st7565-128x64, SPI",
        "ssd1306-128x32, SPI",
        "ssd1306-128x64, I2C",
        "ssd1309-128x64, SPI",
        "ssd1322-256x64, SPI",
        "sh1106-128x64, I2C",
        "pcd8544-84x48, SPI"
    })
    void aTraceReplaysToItsFramesEvenTheUnchangedOnes(String name, BusKind bus) throws IOException {
        Panel panel = Panels.named(name);
        VirtualTime time = new VirtualTime();
        StringWriter file = new StringWriter();
        List<Bitmap> frames = new ArrayList<>();
        Stream.generate(new RandomFrames(panel.geometry(), 5)::next)
                .limit(6)
                .forEach(frame -> frames.addAll(List.of(frame, frame)));
        try (TraceWriter trace = new TraceWriter(file, panel.port(bus).pins(), time)) {
            Display display = panel.open(bus, trace, time);
            for (Bitmap frame : frames) {
                display.flush(frame);
                trace.frame();
            }
        }

        List<Bitmap> replayed = new ArrayList<>();
        Replay replay = opened(panel, file.toString()).onFrame(replayed::add);
        replay.play();

        assertThat(replayed).isEqualTo(frames);
        assertThat(replay.emulator().log().brokenRules()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "wh2004a-4bit, [BUSY]",
        "wh2004a-8bit, [BUSY]",
        "wh2004a-4bit-sigrok, [BUSY]",
        "wg12864a, []",
        "wg24064b, [DUTY]",
        "t6963c-240x64, []",
        "st7920-128x64, []",
        "st7565-128x64, []",
        "ssd1306-128x64, []",
        "sh1106-128x64, []",
        "pcd8544-84x48, []"
    })
    void otherLibrariesCapturesReplayToTheirFrames(String name, String brokenRules) throws IOException {
        assumeTrue(Files.isDirectory(CAPTURES), "The captures of other libraries are not part of this project");
        List<Bitmap> replayed = new ArrayList<>();
        Panel panel = Panels.named(name.replaceFirst("-[48]bit.*", ""));
        Replay replay =
                opened(panel, Files.readString(CAPTURES.resolve(name + ".vcd"))).onFrame(replayed::add);
        replay.play();

        if (name.endsWith("-sigrok")) {
            replayed.add(replay.emulator().glass()); // The export lost the last toggle of FRAME.
        }
        try (InputStream frames = Files.newInputStream(CAPTURES.resolve(name.replace("-sigrok", "") + ".pbm"))) {
            assertThat(replayed).isEqualTo(Scene.framesOf(frames));
        }
        assertThat(replay.emulator().log().brokenRules().stream()
                        .map(BrokenRule::rule)
                        .toList())
                .hasToString(brokenRules);
    }
}
