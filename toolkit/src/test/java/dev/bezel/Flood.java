package dev.bezel;

import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.input.Key.DOWN;

import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.input.Keys;
import dev.bezel.state.State;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;

/** Has eight threads call all that can queue work, as fast as they can, for some seconds. Run it in a small heap. */
public final class Flood {
    private static final int THREADS = 8;

    private Flood() {}

    public static void main(String[] args) {
        State<Long> count = State.of(0L);
        AtomicLong frames = new AtomicLong();
        AtomicLong ticks = new AtomicLong();
        AtomicLong calls = new AtomicLong();
        AtomicLong refused = new AtomicLong();
        AtomicReference<Ui> given = new AtomicReference<>();
        Display display = new Display() {
            @Override
            public Geometry geometry() {
                return Geometry.pixels(128, 64);
            }

            @Override
            public void flush(Bitmap picture) {
                frames.incrementAndGet();
            }
        };
        UiLoop loop = new UiLoop(
                ui -> {
                    given.set(ui);
                    ui.every(Duration.ofMillis(100), ticks::incrementAndGet);
                    ui.alarm(Alarm.of(label(count)).severity(Alarm.Severity.FATAL));
                    return label("Home");
                },
                display);
        List<LongConsumer> floods = floods(given.get(), loop.keys(), count);
        for (int i = 0; i < THREADS; i++) {
            Thread thread = new Thread(() -> {
                while (true) {
                    long n = calls.incrementAndGet();
                    try {
                        floods.get((int) (n % floods.size())).accept(n);
                    } catch (IllegalStateException pastItsLimit) {
                        refused.incrementAndGet();
                    }
                }
            });
            thread.setDaemon(true);
            thread.start();
        }
        loop.runFor(Duration.ofSeconds(Long.parseLong(args[0])));
        System.gc();
        long used = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
        System.out.printf(
                "%s calls, %s refused; %s frames, %s timer ticks; %d MB of heap in use%n",
                calls, refused, frames, ticks, used >> 20);
    }

    private static List<LongConsumer> floods(Ui ui, Keys keys, State<Long> count) {
        return List.of(
                n -> ui.post(() -> {
                    LockSupport.parkNanos(100_000);
                    count.set(n);
                }),
                n -> ui.after(Duration.ofHours(1), () -> count.set(n)),
                n -> ui.toast("Toast " + n),
                n -> ui.message("Message " + n),
                n -> ui.confirm("Question " + n, () -> {}),
                n -> ui.open(menu("Menu " + n, label("Row"))),
                n -> ui.progress("Progress " + n),
                n -> ui.alarm("Alarm " + n),
                n -> ui.wake(),
                n -> keys.press(DOWN),
                count::set);
    }
}
