package dev.bezel.launcher.cli;

import static dev.bezel.Widgets.label;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.Ui;
import dev.bezel.controllers.Panels;
import dev.bezel.image.Pbm;
import dev.bezel.image.TextPicture;
import dev.bezel.launcher.remote.Sockets;
import dev.bezel.launcher.remote.protocol.Streams;
import dev.bezel.state.State;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An app and its panel in different runs. A {@code serve} is a real process, and the rest are threads. */
class RemoteTest extends BackendFixture {
    private final State<Integer> count = State.of(0);
    private final CompletableFuture<Ui> built = new CompletableFuture<>();

    @BeforeEach
    void countKeys() {
        app = ui -> {
            built.complete(ui);
            ui.goodbye(label("Bye"));
            return label(count).on(UP, () -> count.update(n -> n + 1)).on(SELECT, ui::quit);
        };
    }

    @Test
    void theAppShowsOnTheFarPanelAndGetsItsKeys() throws IOException {
        String serve = serve("--panel hd44780-16x2 --keys up,up,select");

        assertThat(execute("--via", serve, "--backend", "one", "--settings", folder + "/settings"))
                .isZero();

        assertThat(far("hd44780-16x2")).isEqualTo("|2               |\n|                |\n");
        assertThat(host.session().first().panel().name()).isEqualTo("hd44780-16x2");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void aLostLinkShowsOnTheFarGlassAndFailsTheRun() throws IOException {
        Path started = folder.resolve("started");
        built.thenRun(() -> started.toFile().mkdir());
        String cutAfterGreeting =
                "{ head -c 7; until [ -e '" + started + "' ]; do sleep 0.05; done; } | " + serve("--panel hd44780-8x1");

        assertThat(execute("--via", cutAfterGreeting, "--backend", "one", "--settings", folder + "/settings"))
                .isOne();

        assertThat(far("hd44780-8x1")).isEqualTo("|No link |\n");
        assertThat(err.toString()).containsPattern("The link to .* was lost");
    }

    @Test
    void aCommandThatIsNoServeIsExplained() {
        assertThat(execute("--via", "echo Good morning")).isOne();
        assertThat(execute("--via", "echo Busy >&2; exit 3")).isOne();

        assertThat(err.toString()).contains("must run Bezel's serve command", "Busy\n", "it ended with status 3");
    }

    @Test
    void viewersSeeASharedAppAndKeyIt() throws Exception {
        FutureTask<Integer> shared = share("");
        FutureTask<Integer> watching = inBackground("attach ~/socket --backend one");
        while (host == null) {
            Thread.sleep(1);
        }

        assertThat(attach("--keys up,up,up")).isEqualTo("|3       |\n");
        assertThat(attach("--keys up,quit")).isEqualTo("|4       |\n");
        built.join().quit();

        assertThat(shared.get()).isZero();
        assertThat(watching.get()).isZero();
        assertThat(inViewer()).isEqualTo("|Bye     |\n");
        assertThat(folder.resolve("socket")).doesNotExist();
    }

    @Test
    void aViewOnlyAppIgnoresKeys() throws Exception {
        FutureTask<Integer> shared = share(" --view-only");

        assertThat(attach("--keys up,turn:-1")).isEqualTo("|0       |\n");
        built.join().quit();

        assertThat(shared.get()).isZero();
        assertThat(count.get()).isZero();
        assertThat(err.toString()).contains("view only");
    }

    @Test
    void viewersPastTheLimitAreRefusedAndRubbishMakesRoom() throws Exception {
        FutureTask<Integer> shared = share("");
        List<Streams> stuck = Stream.generate(() -> Sockets.connect(folder.resolve("socket")))
                .limit(16)
                .toList();

        assertThat(words("attach ~/socket --backend headless")).isOne();
        assertThat(err.toString()).contains("it has 16 viewers already");
        for (Streams viewer : stuck) {
            viewer.out().write("rubbish".getBytes(StandardCharsets.US_ASCII));
            viewer.in().readAllBytes();
            viewer.in().close();
        }

        assertThat(attach("--keys up")).isEqualTo("|1       |\n");
        built.join().quit();
        assertThat(shared.get()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --view-only                      | Add --share SOCKET
            --via true --panel wh2004a       | the options of serve name the panel
            --via true check                 | check does not take --via
            --backend headless --share ~/a/b | no such file or folder
            attach ~/nothing                 | there is no such socket
            attach ~/nothing --rotate 90     | the app's own panel
            install --wiring ~/wiring        | needs the machine and its wiring
            install --dry-run --settings ~/s | install does not take --settings
            install --dry-run --backend linx | one of [pi4j, linux, headless], not "linx"
            --stall-limit 5 install          | install does not take --stall-limit
            """)
    void mistakesAreExplained(String commandLine, String message) {
        assertThat(words(commandLine)).isEqualTo(2);
        assertThat(err.toString()).contains(message);
    }

    private String serve(String options) {
        String classPath = System.getProperty("java.class.path") + ":" + System.getProperty("jdk.module.path", "");
        return "'%s/bin/java' -XX:TieredStopAtLevel=1 -cp '%s' dev.bezel.launcher.FarEnd serve --backend headless %s"
                        .formatted(System.getProperty("java.home"), classPath, options)
                + " --screenshot '" + folder.resolve("far.pbm") + "'";
    }

    private String far(String panel) throws IOException {
        try (InputStream in = Files.newInputStream(folder.resolve("far.pbm"))) {
            return TextPicture.of(
                    new Pbm(in).next().orElseThrow(), Panels.named(panel).geometry());
        }
    }

    private FutureTask<Integer> share(String options) {
        FutureTask<Integer> shared = inBackground("--backend headless --share ~/socket" + options);
        built.join();
        return shared;
    }

    private String attach(String options) {
        out.getBuffer().setLength(0);
        assertThat(words("attach ~/socket --backend headless " + options)).isZero();
        return out.toString();
    }

    private FutureTask<Integer> inBackground(String commandLine) {
        FutureTask<Integer> run = new FutureTask<>(() -> words(commandLine));
        new Thread(run).start();
        return run;
    }

    private int words(String commandLine) {
        return execute(commandLine.replace("~", folder.toString()).split(" "));
    }
}
