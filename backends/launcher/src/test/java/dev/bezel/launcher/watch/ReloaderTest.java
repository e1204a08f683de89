package dev.bezel.launcher.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bezel.Design;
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
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ReloaderTest implements Reloader.Listener, Display {
    @TempDir
    Path folder;

    private final UiLoop loop = new UiLoop(ui -> Widgets.label("None"), this, new VirtualTime(), Settings.inMemory());
    private final Design design = loop.design();
    private final Queue<String> heard = new ConcurrentLinkedQueue<>();
    private String screen = "";
    private int saves;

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
                Reloader reloader = new Reloader(source, design, this)) {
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
                Reloader reloader = new Reloader(source, design, this)) {
            reloader.loadAndWatch();
            loop.keys().press(Key.SELECT);

            save("Names", "class Names { static String row() { return \"New\"; } }");

            assertThat(next()).isEqualTo("reloaded");
            assertThat(screen).contains("New");
        }
    }

    @Test
    void eachVersionIsClosedWhenItIsReplacedOrRefusedOrTheRunEnds() throws IOException {
        String valve = """
                class Valve implements dev.bezel.App, AutoCloseable {
                    public dev.bezel.widget.Widget build(dev.bezel.Ui ui) { return label("%s".substring(1)); }
                    public void close() { throw new IllegalStateException("closed %<s"); }
                }
                """;
        try (AppSource source = AppSource.of(save("Valve", valve.formatted("one")), null, "");
                Reloader reloader = new Reloader(source, design, this)) {
            reloader.loadAndWatch();
            assertThat(heard).isEmpty();

            save("Valve", valve.formatted("two"));
            assertThat(next()).endsWith("closed one");
            assertThat(next()).isEqualTo("reloaded");

            save("Valve", valve.formatted(""));
            assertThat(next()).endsWith("closed ");
            assertThat(next()).contains("StringIndexOutOfBounds");
        }
        assertThat(heard).singleElement().asString().endsWith("closed two");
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
                Reloader reloader = new Reloader(source, design, this)) {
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
            assertThat(chosen.load().getClass().getName()).isEqualTo("B");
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
    public Geometry geometry() {
        return Geometry.characters(12, 3);
    }

    @Override
    public void flush(Bitmap picture) {
        screen = TextPicture.of(picture, geometry());
    }
}
