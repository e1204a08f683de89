package dev.bezel.demo;

import dev.bezel.App;
import dev.bezel.UiLoop;
import dev.bezel.Widgets;
import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.input.Key;
import dev.bezel.launcher.remote.Share;
import dev.bezel.launcher.remote.Sockets;
import dev.bezel.launcher.remote.protocol.PanelDescription;
import dev.bezel.launcher.remote.protocol.PanelEnd;
import dev.bezel.launcher.remote.protocol.Streams;
import dev.bezel.time.TimeSource;
import dev.bezel.widget.Widget;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** Shares apps on a 128x64 through a real Unix socket, and measures at a viewer what the link costs. */
public final class LinkCost {
    private static final Panel PANEL = Panels.named("ssd1306-128x64");
    private static final int MOVES = 400;
    private static final Duration IDLE = Duration.ofSeconds(10);
    /** Longer than the loop's shortest frame, which would otherwise be measured too. */
    private static final Duration BETWEEN_KEYS = Duration.ofMillis(25);

    private final TimeSource time = TimeSource.system();
    private final AtomicLong bytes = new AtomicLong();
    private final AtomicLong flushedAt = new AtomicLong();

    /** It takes no time, so that no bus is measured. */
    private final Display display = new Display() {
        @Override
        public Geometry geometry() {
            return PANEL.geometry();
        }

        @Override
        public void flush(Bitmap picture) {
            flushedAt.set(time.nanos());
        }
    };

    private LinkCost() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> rows = Panels.all().stream().limit(30).map(Panel::name).toList();
        new LinkCost().measure("the demo's menu", new EspressoMachine(), 4, true);
        new LinkCost()
                .measure(
                        "30 rows that scroll",
                        ui -> Widgets.menu(
                                "Panels",
                                rows.stream()
                                        .map(row -> Widgets.action(row, () -> {}))
                                        .toArray(Widget[]::new)),
                        rows.size() - 1,
                        false);
    }

    private void measure(String name, App app, int reach, boolean opensMenu) throws IOException, InterruptedException {
        Path socket = Files.createTempDirectory("bezel").resolve("s");
        Share share = new Share(socket, PanelDescription.of(PANEL, BusKind.I2C, display, true));
        UiLoop loop = new UiLoop(app, share.around(display));
        share.start(loop);
        Thread ui = new Thread(loop::run);
        ui.start();
        PanelEnd viewer = new PanelEnd(counted(Sockets.connect(socket)), Optional.empty(), time);
        if (opensMenu) {
            viewer.keys().press(Key.SELECT);
        }
        rest(viewer, Duration.ofSeconds(1));

        long[] sizes = new long[MOVES];
        long[] direct = new long[MOVES];
        long[] linked = new long[MOVES];
        for (int move = 0; move < 2 * MOVES; move++) {
            Key key = move / reach % 2 == 0 ? Key.DOWN : Key.UP;
            boolean throughLink = move >= MOVES;
            bytes.set(0);
            long start = time.nanos();
            (throughLink ? viewer.keys() : loop.keys()).press(key);
            while (!viewer.hasUpdate()) {
                LockSupport.park();
            }
            (throughLink ? linked : direct)[move % MOVES] = (throughLink ? time.nanos() : flushedAt.get()) - start;
            rest(viewer, BETWEEN_KEYS);
            sizes[move % MOVES] = bytes.get();
        }
        bytes.set(0);
        rest(viewer, IDLE);

        System.out.printf(
                Locale.ROOT,
                "%s%n  bytes a move: median %d, most %d%n  bytes in %d s of idling: %d%n"
                        + "  ms from key to picture: median %.2f, 95%% %.2f; without the link %.2f, %.2f%n",
                name,
                at(sizes, 50),
                at(sizes, 100),
                IDLE.toSeconds(),
                bytes.get(),
                at(linked, 50) / 1e6,
                at(linked, 95) / 1e6,
                at(direct, 50) / 1e6,
                at(direct, 95) / 1e6);
        loop.stop();
        ui.join();
        share.close();
        Files.delete(socket.getParent());
    }

    private void rest(PanelEnd viewer, Duration length) {
        long end = time.nanos() + length.toNanos();
        while (time.nanos() < end) {
            viewer.takeUpdates().forEach(update -> viewer.shown());
            time.idleUntil(end);
        }
    }

    private Streams counted(Streams streams) {
        InputStream counting = new FilterInputStream(streams.in()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                bytes.addAndGet(Math.max(0, count));
                return count;
            }
        };
        return new Streams(counting, streams.out());
    }

    private static long at(long[] values, int percentile) {
        return Arrays.stream(values).sorted().toArray()[(values.length - 1) * percentile / 100];
    }
}
