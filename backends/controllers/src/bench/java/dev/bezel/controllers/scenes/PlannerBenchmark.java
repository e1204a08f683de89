package dev.bezel.controllers.scenes;

import static dev.bezel.Widgets.bar;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.toggle;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.display.Display;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.widget.WidgetTree;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The processor time of a frame, up to a bus that takes its bytes at once. */
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 1, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class PlannerBenchmark {
    /** A screen of labels, of which one changes. */
    @org.openjdk.jmh.annotations.State(Scope.Thread)
    public static class Screen {
        private final State<Integer> count = State.of(1000);
        private final Display display = InstantBus.drive(Panels.WG24064B);
        private final WidgetTree tree = new WidgetTree(
                menu(
                        "Espresso",
                        item("Shots", count),
                        item("Boiler", Value.of("93.0°C")),
                        item("Pressure", Value.of("9.0 bar")),
                        bar(Value.of(70)),
                        toggle("Heating", State.of(true)),
                        menu("Service")),
                display.geometry());
    }

    /** Frames that are hard to plan, because no scroll fits them and few can be ruled out early. */
    @org.openjdk.jmh.annotations.State(Scope.Thread)
    public static class Frames {
        @Param({
            "wh2004a",
            "wg12864a",
            "wg24064b",
            "t6963c-240x64",
            "st7920-128x64",
            "st7565-128x64",
            "ssd1306-128x64",
            "ssd1309-128x64",
            "ssd1322-256x64",
            "sh1106-128x64",
            "pcd8544-84x48"
        })
        public String panel;

        /** One dot in this many has ink; 0 is the stored scene that changes most. */
        @Param({"0", "2", "15", "30", "60", "300"})
        public int sparseness;

        private Display display;
        private Bitmap[] frames;
        private int next;

        @Setup
        public void prepare() {
            display = InstantBus.drive(Panels.named(panel));
            Random random = new Random(1);
            frames = sparseness == 0
                    ? screens(Panels.named(panel)).toArray(Bitmap[]::new)
                    : Stream.generate(() -> noise(random)).limit(16).toArray(Bitmap[]::new);
        }

        private static List<Bitmap> screens(Panel panel) {
            return panel == Panels.WH2004A
                    ? new Scene(panel, "screens", 0, 0, 0).frames()
                    : new Race(panel, panel.defaultBus()).scenes().get("screens");
        }

        private Bitmap noise(Random random) {
            Bitmap noise = new Bitmap(display.geometry().size());
            for (int i = 0; i < noise.width() * noise.height(); i++) {
                noise.set(i % noise.width(), i / noise.width(), random.nextInt(sparseness) == 0);
            }
            return noise;
        }
    }

    @Benchmark
    @Warmup(iterations = 6, time = 1)
    public void oneLabel(Screen screen) {
        screen.count.update(count -> 1000 + (count + 1) % 9000);
        screen.tree.paint();
        screen.display.flush(screen.tree.picture());
    }

    @Benchmark
    public void wholeFrame(Frames state) {
        state.next = (state.next + 1) % state.frames.length;
        state.display.flush(state.frames[state.next]);
    }
}
