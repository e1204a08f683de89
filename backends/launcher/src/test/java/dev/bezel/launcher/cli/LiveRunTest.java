package dev.bezel.launcher.cli;

import static dev.bezel.Widgets.label;
import static dev.bezel.input.Key.SELECT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bezel.App;
import dev.bezel.Ui;
import dev.bezel.state.State;
import dev.bezel.widget.Widget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

/** Runs with a viewer, which go on until they are told to quit. */
class LiveRunTest extends BackendFixture {
    private void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(10);
        }
    }

    private void staysUntilQuit(String commandLine, BooleanSupplier ready) throws InterruptedException {
        CompletableFuture<Integer> status = new CompletableFuture<>();
        new Thread(() -> status.complete(run(commandLine))).start();

        await(() -> status.isDone() || (events.contains("open one") && host != null && ready.getAsBoolean()));
        Thread.sleep(200);
        assertThat(status).isNotDone();
        host.quit();

        assertThat(status.join()).isZero();
    }

    @Test
    void showKeepsItsLastPicture() throws InterruptedException {
        run("--backend headless --screenshot ~/hello.pbm");

        staysUntilQuit("show ~/hello.pbm --backend one", () -> inViewer().contains("Hello"));
    }

    @Test
    void checkWaitsForTheButtonsToBeTried() throws InterruptedException {
        staysUntilQuit("check --backend one", () -> {
            host.keys().press(SELECT);
            return out.toString().contains("Now try each button");
        });

        assertThat(out.toString().lines()).noneMatch(line -> line.startsWith("|"));
    }

    @Test
    void aFailingActionShowsInTheViewerAndTheAppGoesOn() throws InterruptedException {
        app = ui -> {
            ui.post(() -> {
                throw new IllegalStateException("No water");
            });
            return label("Hello");
        };

        staysUntilQuit("--backend one", () -> host.session().problem().get().isPresent());

        assertThat(host.session().problem().get().orElseThrow()).contains("No water");
    }

    @Test
    void aWatchedFileWithAMistakeIsWaitedFor() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("Hi.java"), "class Hi {");

        staysUntilQuit(
                "--backend one --watch ~/Hi.java",
                () -> host.session().problem().get().isPresent());

        assertThat(inViewer()).startsWith("|No app");
    }

    @Test
    void theAppThatMainMadeIsClosedBeforeAWatchedOneStarts() throws IOException {
        Path device = Files.createFile(folder.resolve("device"));
        class Held implements App, AutoCloseable {
            @Override
            public Widget build(Ui ui) {
                return label("Unused");
            }

            @Override
            public void close() throws IOException {
                Files.delete(device);
                throw new IOException("It was never built");
            }
        }
        app = new Held();
        Files.writeString(folder.resolve("Hi.java"), """
                class Hi implements dev.bezel.App {
                    boolean busy = new java.io.File(java.net.URI.create("%s")).exists();
                    public dev.bezel.widget.Widget build(dev.bezel.Ui ui) {
                        return dev.bezel.Widgets.label(busy ? "Busy" : "Free");
                    }
                }
                """.formatted(device.toUri()));

        assertThat(run("--backend one --watch ~/Hi.java --keys quit")).isZero();

        assertThat(inViewer()).startsWith("|Free");
    }

    @Test
    void onlyARunWithAViewerOrABoardStoresSettingsUnasked() {
        app = ui -> {
            State<Integer> starts = State.of(0);
            ui.settings().bind("starts", starts);
            starts.update(count -> count + 1);
            return label(starts);
        };
        assumeTrue(System.getenv().getOrDefault("XDG_CONFIG_HOME", "").isEmpty());
        String home = System.setProperty("user.home", folder.toString());
        try {
            execute("--backend", "headless");
            assertThat(folder.resolve(".config")).doesNotExist();

            execute("--backend", "one", "--keys", "quit");
            execute("--backend", "one", "--keys", "quit");
            assertThat(inViewer()).startsWith("|2 ");
        } finally {
            System.setProperty("user.home", home);
        }
    }

    @Test
    void theShortestStallLimitIsATenthOfASecond() {
        run("--backend laser --stall-limit 0.1");
        assertThat(err.toString()).contains("laser").doesNotContain("--stall-limit");

        run("--backend laser --stall-limit 0.09");
        assertThat(err.toString()).contains("--stall-limit takes seconds");
    }
}
