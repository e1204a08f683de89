package dev.bezel.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.Widgets;
import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.internal.backend.Viewer;
import dev.bezel.controllers.internal.backend.ViewerHost;
import dev.bezel.controllers.internal.design.Capture;
import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.controllers.internal.design.EmulatedPanel;
import dev.bezel.controllers.internal.design.GlassSnapshot;
import dev.bezel.display.Beep;
import dev.bezel.display.Display;
import dev.bezel.input.Key;
import dev.bezel.input.Keys;
import dev.bezel.input.NamedKey;
import dev.bezel.input.PanelKey;
import java.io.ByteArrayOutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.utils.AttributedString;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TerminalTest implements ViewerHost, Keys {
    private final DesignSession session = new DesignSession(EmulatedPanel.onVirtualTime(Panels.named("hd44780-8x1")));
    private final List<PanelKey> pressed = new CopyOnWriteArrayList<>();
    private final CountDownLatch quit = new CountDownLatch(1);

    private boolean takesText;
    private String problem = "a\u001B[2Jb";
    private String output = "";

    private String page(int columns, int rows) {
        Bitmap picture =
                Bench.show(panel().geometry(), ui -> Widgets.label("Hi")).picture();
        return new TerminalScreen(
                        "Oven",
                        panel(),
                        new Size(columns, rows),
                        IndicatorLine.of(session.first().indicators()),
                        takesText)
                        .lines(
                                new GlassSnapshot(picture, panel().look(), Optional.empty()),
                                Optional.of(problem),
                                output)
                        .stream()
                        .map(line -> AttributedString.stripAnsi(line).stripTrailing() + "\n")
                        .collect(Collectors.joining());
    }

    @Test
    void theGlassIsDrawnInTheFinestFormThatFits() {
        assertThat(page(80, 24)).contains("""
                 ▄   ▄   ▄
                 █   █  ▄▄
                 █▀▀▀█   █
                 █   █  ▄█▄
                """);
        assertThat(page(20, 24)).contains("\nHi\n").endsWith("a [2Jb\n");
        assertThat(page(80, 4)).contains("Enlarge the terminal to 9x5");
    }

    @Test
    void aWholeProblemShowsAndTheAppsLastLinesTakeTheRest() {
        problem = "Hi.java:3: cannot find symbol\nHi.java:4: ';'";
        output = "one\ntwo\n\u001B[31mthree\u001B[0m\n";

        assertThat(page(20, 9)).isEqualTo("""
                Oven  ·  hd44780-8x
                Hi
                Arrows move  ·  Ent
                Hi.java:3: cannot f
                ind symbol
                Hi.java:4: ';'
                two
                three
                """);
        assertThat(page(20, 6)).isEqualTo("""
                Oven  ·  hd44780-8x
                Hi
                Hi.java:3: cannot f
                ind symbol
                Hi.java:4: ';'
                """);
    }

    @Test
    void theAppsOutputIsPrintedAtTheEndAndSaysWhatWasNotKept() {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        AppOutput kept = new AppOutput(new PrintStream(screen), () -> {});
        PrintStream app = new PrintStream(kept, true, StandardCharsets.UTF_8);
        String mebibyte = "x".repeat((1 << 20) - 5) + "21°C";

        app.print("lost" + mebibyte);
        assertThat(kept.recent()).endsWith("x21°C");
        assertThat(screen.size()).isZero();

        kept.release();
        app.print(" later");
        assertThat(screen.toString(StandardCharsets.UTF_8).lines())
                .containsExactly("(The first 4 bytes of the app's output were not kept.)", mebibyte + " later");
    }

    @Test
    void arrowsInBothModesAndPlainKeysAreDecoded() {
        KeyDecoder decoder = new KeyDecoder(this, this::quit);

        "\u001B[A\u001BOB\r\u001B[3~\u001B[1;5C\u001B\u001B".chars().forEach(read -> decoder.accept((char) read));
        decoder.pause();

        assertThat(pressed).containsExactly(Key.UP, Key.DOWN, Key.SELECT, NamedKey.RIGHT, Key.BACK, Key.BACK);
        assertThat(quit.getCount()).isOne();
    }

    private String decoded(String sent) {
        KeyDecoder decoder = new KeyDecoder(this, this::quit);
        sent.replace('^', '\u001B').chars().forEach(read -> decoder.accept((char) read));
        return pressed.stream().map(PanelKey::id).collect(Collectors.joining(" "));
    }

    @Test
    void charactersAndEditingKeysKeepTheirNames() {
        assertThat(decoded("aZ7 é😀\t\u007F\b^[D")).isEqualTo("a Z 7 space é 😀 backspace backspace left");
    }

    @Test
    void functionKeysAreDecodedInEachTerminalsForm() {
        assertThat(decoded("^OP^OS^[11~^[15~^[17;2~^[24~^[[A^[[E^[1;2Q^[25~^[200~"))
                .isEqualTo("f1 f4 f1 f5 f6 f12 f1 f5 f2");
    }

    @Test
    void qQuitsUnlessATextIsBeingTyped() {
        takesText = true;
        assertThat(decoded("q")).isEqualTo("q");
        assertThat(quit.getCount()).isOne();
        assertThat(page(80, 24)).contains("Ctrl-C quits");

        takesText = false;
        assertThat(decoded("q")).isEqualTo("q");
        assertThat(quit.getCount()).isZero();
    }

    @Test
    void controlCQuitsEvenInATextAndInASequence() {
        takesText = true;

        assertThat(decoded("^[1\u0003")).isEmpty();

        assertThat(quit.getCount()).isZero();
    }

    @Test
    void ledsAndTheBeeperGetALineOnceThereAreAny() {
        assertThat(page(20, 5)).contains("\nHi\nArrows");
        Display display = session.first().open();

        display.led("ready", 1);
        display.led("fault", 0);
        display.led("heat", 0.4);
        display.beep(Beep.of(1000, 60_000));

        assertThat(page(80, 24)).contains("\n● ready   ○ fault   ● heat 40%   ♪ beeper\n");
        assertThat(page(80, 5)).contains("Enlarge the terminal to 9x6");
        display.beep(Beep.SILENCE);
        assertThat(page(80, 24)).contains("○ beeper");
    }

    @RepeatedTest(20)
    void controlCEndsTheRunAndClosingRestoresTheTerminal() throws Exception {
        PipedOutputStream typed = new PipedOutputStream();
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        List<Boolean> echoes = new ArrayList<>();
        Terminal terminal =
                new DumbTerminal("test", "xterm", new PipedInputStream(typed), shown, StandardCharsets.UTF_8) {
                    @Override
                    public Attributes getAttributes() {
                        Attributes attributes = super.getAttributes();
                        attributes.setLocalFlag(Attributes.LocalFlag.ECHO, echoes.isEmpty());
                        return attributes;
                    }

                    @Override
                    public void setAttributes(Attributes attributes) {
                        echoes.add(attributes.getLocalFlag(Attributes.LocalFlag.ECHO));
                    }
                };

        session.problem().set(Optional.of("Hidden by Ctrl-L"));
        Viewer viewer = new TerminalViewer(terminal, new PrintStream(shown), this);
        typed.write(new byte[] {'\r', '\f', 3});
        typed.flush();
        quit.await();
        viewer.close();

        assertThat(pressed).containsExactly(Key.SELECT);
        assertThat(session.problem().get()).isEmpty();
        assertThat(echoes).containsExactly(false, true);
        assertThat(shown.toString(StandardCharsets.UTF_8))
                .containsSubsequence("[?1049h", "[?25l", "[?25h", "[?1049l"); // The second screen, and the cursor.
    }

    @Override
    public String title() {
        return "Oven";
    }

    Panel panel() {
        return session.first().panel();
    }

    @Override
    public DesignSession session() {
        return session;
    }

    @Override
    public Capture capture() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Keys keys() {
        return this;
    }

    @Override
    public void quit() {
        quit.countDown();
    }

    @Override
    public void press(Key key) {
        pressed.add(key);
    }

    @Override
    public void press(PanelKey key) {
        pressed.add(key);
    }

    @Override
    public boolean takesText() {
        return takesText;
    }

    @Override
    public void hold(Key key) {}

    @Override
    public void release(Key key) {}

    @Override
    public void turn(int detents) {}
}
