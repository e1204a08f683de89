package dev.bezel.launcher.cli;

import static dev.bezel.Widgets.label;
import static dev.bezel.input.Key.SELECT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.controllers.internal.backend.Hardware;
import dev.bezel.controllers.internal.board.Board;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.display.Backlight;
import dev.bezel.image.Pbm;
import dev.bezel.input.Keys;
import dev.bezel.state.State;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackendsTest extends BackendFixture {
    @Test
    void hardwareAndViewersShowTheSameAndCloseInReverse() {
        assertThat(run("--backend one,Board,two --wiring ~/wiring --keys quit")).isZero();

        assertThat(List.of(onBoard(), inViewer())).containsOnly("|Hello   |\n");
        assertThat(events)
                .containsExactly("open board", "open one", "open two", "close two", "close one", "close board");
        assertThat(out + "" + err).isEmpty();
    }

    @Test
    void keysComeFromTheBoardAndFromAViewer() {
        State<Integer> presses = State.of(0);
        app = ui -> {
            ui.post(() -> List.of(buttons, host.keys()).forEach(keys -> keys.press(SELECT)));
            ui.follow(presses, count -> {
                if (count == 2) {
                    host.quit();
                }
            });
            return label(presses).on(SELECT, () -> presses.update(count -> count + 1));
        };

        assertThat(run("--backend board,one --wiring ~/wiring")).isZero();

        assertThat(onBoard()).isEqualTo("|2       |\n");
    }

    @Test
    void theBoardsOwnBacklightFollowsTheApp() {
        Backlight dim = Backlight.ON.withLevel(0.4);
        app = ui -> label("Hello").on(SELECT, () -> ui.backlight().set(dim));

        assertThat(run("--backend board --wiring ~/wiring --keys select,quit")).isZero();

        assertThat(lights).containsExactly(Backlight.ON, dim);
    }

    @Test
    void aScreenshotOfRealPinsComesFromAnEmulatorBesideThem() throws IOException {
        assertThat(run("--backend board --wiring ~/wiring --keys quit --screenshot ~/a.pbm"))
                .isZero();

        try (InputStream in = Files.newInputStream(folder.resolve("a.pbm"))) {
            assertThat(new Pbm(in).next()).hasValue(module.glass());
        }
    }

    @Test
    void whatIsOpenIsClosedWhenALaterViewerCannotOpen() {
        backends.add(unavailable("three"));

        assertThat(run("--backend board,one,three --wiring ~/wiring")).isOne();

        assertThat(events).containsExactly("open board", "open one", "close one", "close board");
        assertThat(err.toString()).isEqualToIgnoringNewLines("No three here");
    }

    @Test
    void whatIsOpenIsClosedWhenTheTraceCannotBeOpened() throws IOException {
        Files.createSymbolicLink(folder.resolve("pins.vcd"), folder.resolve("gone/pins.vcd"));

        assertThat(run("--backend board,one --wiring ~/wiring --trace ~/pins.vcd"))
                .isEqualTo(2);

        assertThat(events).containsExactly("open board", "open one", "close one", "close board");
        assertThat(err.toString()).startsWith("Cannot write");
    }

    @Test
    void aPartThatCannotBeClosedKeepsNoOtherOpen() {
        backends.add(new Window("stuck") {
            @Override
            public void close() {
                throw new IllegalStateException("It is stuck");
            }
        });

        assertThat(run("--backend board,stuck --wiring ~/wiring --keys quit")).isOne();

        assertThat(events).endsWith("close board");
        assertThat(err.toString()).contains("It is stuck");
    }

    @Test
    void withNoneNamedOnlyTheFirstViewerThatWorksOpens() {
        backends.addAll(List.of(new Window("terminal"), new Window("preview")));
        assertThat(run("--keys quit")).isZero();
        assertThat(events).containsExactly("open preview", "close preview");
        assertThat(inViewer()).isEqualTo("|Hello   |\n");

        backends.set(backends.size() - 1, unavailable("preview"));
        assertThat(run("--keys quit")).isZero();
        assertThat(events).endsWith("open terminal", "close terminal");
        assertThat(err.toString()).isEqualToIgnoringNewLines("No preview here. Here is the screen as text instead.");
        assertThat(out).hasToString("");
    }

    @Test
    void withAWiringFileAndNoneNamedTheHardwareOpensOrTheRunFails() {
        assertThat(run("--wiring ~/wiring --keys quit")).isOne();
        assertThat(err.toString()).contains("Add dev.bezel:bezel-pi4j");

        backends.add(new Board("pi4j"));
        assertThat(run("--wiring ~/wiring --keys quit")).isZero();
        assertThat(events).containsExactly("open pi4j", "close pi4j");
    }

    @Test
    void wherePi4jCannotServeLinuxIsTakenAndOneLineSaysWhy() {
        backends.addAll(List.of(new Board("linux"), unavailableBoard("pi4j")));

        assertThat(run("--wiring ~/wiring --keys quit")).isZero();
        assertThat(events).containsExactly("open linux", "close linux");
        assertThat(err.toString()).isEqualToIgnoringNewLines("No pi4j here. Using the linux backend instead.");
    }

    @Test
    void aBackendThatIsNamedIsNeverReplacedAndIfNoneServesTheLastOneSaysWhy() {
        backends.addAll(List.of(unavailableBoard("linux"), unavailableBoard("pi4j")));

        assertThat(run("--backend pi4j --wiring ~/wiring")).isOne();
        assertThat(run("--wiring ~/wiring")).isOne();
        assertThat(err.toString().lines()).containsExactly("No pi4j here. Try another", "No linux here. Try another");
    }

    @Test
    void anAppWithOnlyTheLinuxBackendTakesItWithoutAWord() {
        backends.add(new Board("linux"));

        assertThat(run("--wiring ~/wiring --keys quit")).isZero();
        assertThat(err).hasToString("");
    }

    private Board unavailableBoard(String name) {
        return new Board(name) {
            @Override
            public Hardware open(Wiring wiring, Keys keys) {
                throw new BackendUnavailableException("No " + name + " here. Try another");
            }
        };
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--backend board,pi4j --wiring ~/wiring | Only one backend can drive the pins",
                "--backend one,board | Add --wiring FILE",
                "--backend one,headless | Leave out headless",
                "--backend one,laser | no backend called \"laser\". Use one of [board, headless, one, two]",
                "--backend one, | no backend called \"\""
            })
    void aWrongListOpensNothing(String commandLine, String message) {
        assertThat(run(commandLine)).isEqualTo(2);

        assertThat(err.toString()).contains(message);
        assertThat(events).isEmpty();
    }
}
