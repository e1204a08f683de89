package dev.bezel.launcher.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bezel.UiLoop;
import dev.bezel.Widgets;
import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.image.TextPicture;
import dev.bezel.input.Key;
import dev.bezel.settings.Settings;
import dev.bezel.time.VirtualTime;
import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReloaderTest implements Reloader.Listener, Display {
    @TempDir
    Path folder;

    private final UiLoop loop = new UiLoop(ui -> Widgets.label("None"), this, new VirtualTime(), Settings.inMemory());
    private final Queue<String> heard = new ConcurrentLinkedQueue<>();
    private String screen = "";
    private int saves;
    private volatile Callable<Path> whenStuck;

    private Path save(String name, String body) throws IOException {
        Path file = folder.resolve(name + ".java");
        Files.writeString(file, "import static dev.bezel.Widgets.*; import dev.bezel.state.State;\n" + body);
        return Files.setLastModifiedTime(file, FileTime.fromMillis(1000L * ++saves));
    }

    private Path saveOven(String title) throws IOException {
        return save("Oven", """
                class Oven implements dev.bezel.App {
                    final State<Integer> fan = State.of(1);
                    public dev.bezel.widget.Widget build(dev.bezel.Ui ui) {
                        ui.settings().bind("fan", fan);
                        ui.every(java.time.Duration.ofSeconds(1), () -> fan.get());
                        return menu("Oven", menu("More", item(%s, fan), number("Fan", fan)));
                    }
                }
                """.formatted(title));
    }

    /** Spares a test the two seconds that a stall takes. A busy machine can hold up any step, so the place counts. */
    private void hurry(Reloader reloader) {
        loop.onStall(Duration.ofMillis(100), where -> {
            if (where.matches("Valve.java:6.*|Pump.java:4.*")) {
                reloader.stalled(where);
            }
        });
    }

    private String next() {
        while (heard.isEmpty()) {
            LockSupport.parkNanos(1_000_000);
            loop.runFor(Duration.ZERO);
        }
        return heard.remove();
    }

    @Test
    void aSaveShowsOnTheSameScreenAndAMistakeLeavesTheLastGoodOne() throws IOException {
        try (AppSource source = AppSource.of(saveOven("\"First\""), null, "");
                Reloader reloader = new Reloader(source, loop, this)) {
            reloader.loadAndWatch();
            List.of(Key.SELECT, Key.DOWN, Key.SELECT, Key.UP, Key.SELECT).forEach(loop.keys()::press);
            loop.runFor(Duration.ZERO);

            saveOven("\"Second\"");
            assertThat(next()).isEqualTo("reloaded");
            saveOven("third");
            assertThat(next()).startsWith("Oven.java:7: cannot find symbol; symbol: variable third");
            saveOven("\"\".substring(4)");
            assertThat(next()).startsWith("Oven.java:7: java.lang.StringIndexOutOfBoundsException");

            assertThat(screen).isEqualTo("""
                    |More        |
                    | Second    2|
                    |→Fan       2|
                    """);
        }
    }

    @Test
    void theSourcesThatTheAppUsesAreWatchedToo() throws IOException {
        save("Names", "class Names { static String row() { return \"Old\"; } }");
        try (AppSource source = AppSource.of(saveOven("Names.row()"), null, "");
                Reloader reloader = new Reloader(source, loop, this)) {
            reloader.loadAndWatch();
            loop.keys().press(Key.SELECT);

            save("Names", "class Names { static String row() { return \"New\"; } }");

            assertThat(next()).isEqualTo("reloaded");
            assertThat(screen).contains("New");
        }
    }

    /** The folder is its device: only one version can have made it. */
    private Path saveValve(String label) throws IOException {
        return save("Valve", """
                class Valve implements dev.bezel.App, AutoCloseable {
                    final java.io.File device = new java.io.File(java.net.URI.create("%s"));
                    Valve() { if (!device.mkdir()) throw new IllegalStateException("busy"); }
                    public dev.bezel.widget.Widget build(dev.bezel.Ui ui) { return label(%s); }
                    static String never() { while (true) {} }
                    public void close() { device.delete(); }
                }
                """.formatted(folder.resolve("device").toUri(), label));
    }

    @Test
    void aVersionIsClosedBeforeTheNextOpensItsDeviceAndStartsAgainIfThatFails() throws IOException {
        try (AppSource source = AppSource.of(saveValve("\"one\""), null, "");
                Reloader reloader = new Reloader(source, loop, this)) {
            reloader.loadAndWatch();
            loop.runFor(Duration.ZERO);

            saveValve("\"two\"");
            assertThat(next()).isEqualTo("reloaded");

            saveValve("\"\".substring(1)");
            assertThat(next()).contains("StringIndexOutOfBounds");
            assertThat(screen).startsWith("|two");
            assertThat(folder.resolve("device")).exists();
        }
        assertThat(folder.resolve("device")).doesNotExist();
        assertThat(heard).isEmpty();
    }

    @Test
    void aCloseThatThrowsIsReportedAndTheReloadGoesOn() throws IOException {
        String valve = """
                class Valve implements dev.bezel.App, AutoCloseable {
                    public dev.bezel.widget.Widget build(dev.bezel.Ui ui) { return label("Valve"); }
                    public void close() { throw new IllegalStateException("jammed"); }
                }
                """;
        try (AppSource source = AppSource.of(save("Valve", valve), null, "");
                Reloader reloader = new Reloader(source, loop, this)) {
            reloader.loadOnce();
            reloader.loadOnce();

            assertThat(heard).containsExactly("Valve.java:4: java.lang.IllegalStateException: jammed");
        }
    }

    @Test
    void anEndlessBuildIsNamedAndTheNextSaveBreaksItOffAndGetsTheDevice() throws IOException {
        try (AppSource source = AppSource.of(saveValve("never()"), null, "");
                Reloader reloader = new Reloader(source, loop, this)) {
            hurry(reloader);
            whenStuck = () -> saveValve("\"mended\"");
            reloader.loadAndWatch();

            assertThat(next()).startsWith("The app is stuck at Valve.java:6, called from Valve.java:5.");
            assertThat(next()).isEqualTo("reloaded");
            assertThat(screen).startsWith("|mended");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for (int i = 0; ; i++) try { count.set(i); } catch (RuntimeException e) { }",
                "java.util.stream.Stream.generate(() -> 1).count();",
                "while (true) try { Thread.sleep(60_000); }"
                        + " catch (InterruptedException e) { Thread.currentThread().interrupt(); }"
            })
    void anEndlessActionIsNamedAndTheNextSaveBreaksItOff(String endless) throws IOException {
        String pump = """
                class Pump implements dev.bezel.App {
                    final State<Integer> count = State.of(0);
                    public dev.bezel.widget.Widget build(dev.bezel.Ui ui) { \
                        return menu("%s", action("Run", () -> { %s })); }
                }
                """;
        try (AppSource source = AppSource.of(save("Pump", pump.formatted("Old", endless)), null, "");
                Reloader reloader = new Reloader(source, loop, this)) {
            reloader.loadAndWatch();
            loop.runFor(Duration.ZERO);
            hurry(reloader);
            whenStuck = () -> save("Pump", pump.formatted("New", ""));

            loop.keys().press(Key.SELECT);

            assertThat(next()).startsWith("The app is stuck at Pump.java:4.");
            assertThat(next()).isEqualTo("reloaded");
            assertThat(screen).startsWith("|New");
            assertThat(Thread.currentThread().isInterrupted()).isFalse();
        }
    }

    @Test
    void aHundredReloadsLeaveOneClassLoaderAndNoThread() throws IOException {
        String classPath =
                System.getProperty("java.class.path") + File.pathSeparator + System.getProperty("jdk.module.path");
        ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-cp", classPath, saveOven("\"Row\"").toString());
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        Set<Thread> threads = Thread.getAllStackTraces().keySet();

        try (AppSource source = AppSource.of(folder, null, "");
                Reloader reloader = new Reloader(source, loop, this)) {
            reloader.loadAndWatch();
            for (int i = 0; i < 100; i++) {
                loaders.add(new WeakReference<>(reloader.loadOnce().getClass().getClassLoader()));
                loop.keys().press(Key.SELECT);
                loop.runFor(Duration.ofSeconds(2));
            }
            System.gc();

            assertThat(loaders).filteredOn(loader -> loader.get() != null).hasSize(1);
        }
        assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(threads);
    }

    @Test
    void aFileWithNoAppOrWithSeveralSaysWhatToDo() throws IOException {
        String app = " implements dev.bezel.App { public dev.bezel.widget.Widget build(dev.bezel.Ui ui) { return"
                + " spacer(); } }";

        try (AppSource none = AppSource.of(save("None", "class None {}"), null, "");
                AppSource two = AppSource.of(save("Two", "class A" + app + "class B" + app), null, "");
                AppSource chosen = AppSource.of(folder.resolve("Two.java"), "B", "")) {
            assertThatThrownBy(none::load).hasMessageContaining("no class that implements dev.bezel.App");
            assertThatThrownBy(two::load).hasMessageEndingWith("[A, B]. Choose one with --app");
            assertThat(chosen.load().name()).isEqualTo("B");
        }
    }

    @Override
    public void replacing() {}

    @Override
    public void reloaded(Duration took) {
        heard.add("reloaded");
    }

    @Override
    public void refused(String problem) {
        heard.add(problem);
    }

    @Override
    public void stuck(String problem) {
        Callable<Path> save = whenStuck;
        if (save != null) {
            whenStuck = null;
            heard.add(problem);
            assertThatCode(save::call).doesNotThrowAnyException();
        }
    }

    @Override
    public void unstuck() {}

    @Override
    public Geometry geometry() {
        return Geometry.characters(12, 3);
    }

    @Override
    public void flush(Bitmap picture) {
        screen = TextPicture.of(picture, geometry());
    }
}
