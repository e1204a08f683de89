package dev.bezel.launcher.cli;

import static dev.bezel.Widgets.label;
import static dev.bezel.input.Key.SELECT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.App;
import dev.bezel.Ui;
import dev.bezel.controllers.internal.board.Board;
import dev.bezel.state.State;
import dev.bezel.widget.Widget;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a run ends, also where the UI's thread does not help. */
class EndingTest extends BackendFixture {
    private static final String ON_BOARD = "--backend board,one --wiring ~/wiring ";

    private final State<Integer> level = State.of(1);
    private Runnable action = () -> {};
    private Runnable closing = () -> {};

    private final class Heater implements App, AutoCloseable {
        @Override
        public Widget build(Ui ui) {
            ui.settings().bind("level", level);
            ui.goodbye(label("Bye"));
            return label("Heating").on(SELECT, () -> action.run());
        }

        @Override
        public void close() {
            events.add("close app");
            level.set(0);
            closing.run();
        }
    }

    @BeforeEach
    void makeApp() {
        app = new Heater();
    }

    private void blockUntilExit() {
        while (exits.isEmpty()) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    @Test
    void theAppIsClosedAfterItsGoodbyeAndBeforeItsSettingsAndPins() {
        assertThat(run(ON_BOARD + "--keys quit")).isZero();

        assertThat(onBoard()).isEqualTo("|Bye     |\n");
        assertThat(events).containsExactly("open board", "open one", "close app", "close one", "close board");
        assertThat(folder.resolve("settings")).content().contains("level = 0");
    }

    @ParameterizedTest
    @CsvSource({
        "--backend headless, 0, 1",
        "--backend laser, 2, 0",
        "--nonsense, 2, 0",
        "check --backend headless, 0, 0"
    })
    void theAppIsClosedOnlyIfItWasBuilt(String commandLine, int status, int closings) {
        assertThat(run(commandLine)).isEqualTo(status);

        assertThat(events).hasSize(closings).allMatch("close app"::equals);
    }

    @Test
    void quittingWorksWhileBuildIsStuck() {
        app = ui -> {
            host.quit();
            blockUntilExit();
            return label("Late");
        };

        run(ON_BOARD + "--keys quit");

        assertThat(exits).containsExactly(0);
        assertThat(events).endsWith("close one", "close board");
    }

    @Test
    void anAppThatCannotBeClosedFailsTheRun() {
        closing = () -> {
            throw new IllegalStateException("Relay stuck");
        };

        assertThat(run(ON_BOARD + "--keys quit")).isOne();

        assertThat(err.toString()).contains("close()", "Relay stuck").hasLineCount(1);
    }

    @Test
    void anErrorEndsTheRunWithStatus1AndStaysOnTheGlass() {
        action = () -> {
            throw new StackOverflowError();
        };

        assertThat(run(ON_BOARD + "--keys select --screenshot ~/a.pbm")).isOne();

        assertThat(onBoard()).contains("Error:");
        assertThat(err.toString()).contains("StackOverflowError").hasLineCount(1);
        assertThat(events).endsWith("close app", "close one", "close board");
        assertThat(folder.resolve("a.pbm")).doesNotExist();
    }

    @Test
    void pastTheStallLimitAllIsClosedAndTheProcessEndsWithStatus1() {
        action = this::blockUntilExit;
        closing = () -> {
            throw new IllegalStateException("Relay stuck");
        };

        run(ON_BOARD + "--keys select --stall-limit 0.5");

        assertThat(exits).containsExactly(1);
        assertThat(err.toString()).containsPattern("stuck at EndingTest.java:\\d+.* --stall-limit");
        assertThat(events).endsWith("close app", "close one", "close board");
        assertThat(folder.resolve("settings")).content().contains("level = 0");
    }

    @Test
    void quittingWorksDuringAStallEvenIfClosingTheAppIsStuckToo() {
        action = () -> {
            host.quit();
            blockUntilExit();
        };
        closing = () -> {
            blockUntilExit();
            events.add("late");
        };
        List<Boolean> savedAtExit = new ArrayList<>();
        atExit = () -> savedAtExit.add(Files.exists(folder.resolve("a.pbm")));

        run(ON_BOARD + "--keys select --screenshot ~/a.pbm");

        assertThat(exits).containsExactly(0);
        assertThat(events).containsSequence("close app", "close one", "close board");
        assertThat(savedAtExit).containsExactly(true);
    }

    @ParameterizedTest
    @CsvSource({"action, 7", "close, 7", "error, 1", "sigterm, 143"})
    @EnabledOnOs(OS.LINUX)
    @Tag("process")
    void aProcessReleasesItsPinsAndEndsWhateverThreadsItHas(String how, int status) throws Exception {
        Process process = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/java",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Ends.class.getName(),
                        how,
                        folder.toString())
                .start();
        if (how.equals("sigterm")) {
            assertThat(process.getErrorStream().read())
                    .as("the stall is logged")
                    .isPositive();
            process.toHandle().destroy();
        }

        assertThat(new String(process.getInputStream().readAllBytes())).contains("close app", "close board");
        assertThat(process.waitFor()).isEqualTo(status);
        if (how.equals("sigterm")) {
            assertThat(ImageIO.read(folder.resolve("a.png").toFile())).isNotNull();
        }
    }

    /** An app in a process of its own, with a thread that never ends. */
    static final class Ends {
        private Ends() {}

        public static void main(String[] args) {
            EndingTest test = new EndingTest();
            Runnable forEver = () -> new Semaphore(0).acquireUninterruptibly();
            new Thread(forEver).start();
            test.folder = Path.of(args[1]);
            test.makeApp();
            test.closing = () -> System.out.println("close app");
            test.backends.set(0, test.new Board("board") {
                @Override
                public void close() {
                    System.out.println("close board");
                }
            });
            switch (args[0]) {
                case "action" -> test.action = () -> System.exit(7);
                case "sigterm" -> test.action = forEver;
                case "error" ->
                    test.action = () -> {
                        throw new OutOfMemoryError();
                    };
                default ->
                    test.closing = () -> {
                        System.out.println("close app");
                        System.exit(7);
                    };
            }
            System.exit(test.run(
                    ON_BOARD + "--keys select,quit" + (args[0].equals("sigterm") ? " --screenshot ~/a.png" : "")));
        }
    }
}
