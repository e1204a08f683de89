package dev.bezel.launcher.output;

import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.glass.GlassImage;
import dev.bezel.controllers.internal.design.EmulatedPanel;
import dev.bezel.controllers.internal.design.GlassSnapshot;
import dev.bezel.launcher.console.UsageException;
import dev.bezel.log.SafeLogger;
import dev.bezel.state.Subscription;
import dev.bezel.time.TimeSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Records what a panel shows, for a GIF. Making one starts it. Thread-safe. */
final class GifRecorder {
    private static final System.Logger LOG = SafeLogger.of(GifRecorder.class);
    private static final Size ROOM = new Size(800, 400);
    private static final long GLANCE_NANOS = Duration.ofMillis(600).toNanos();

    /** Browsers show a frame that asks for less for a tenth of a second. */
    private static final long SHORTEST_NANOS = Duration.ofMillis(20).toNanos();

    private static final int MOST_FRAMES = 5_000;

    private final Path file;
    private final EmulatedPanel emulated;
    private final TimeSource time;
    private final Subscription subscription;
    private final List<Shot> shots = new ArrayList<>();

    /** How far the recording's clock is ahead of the app's. */
    private long lingered;

    private long lastLinger = -GLANCE_NANOS;

    private record Shot(GlassSnapshot snapshot, long nanos) {}

    GifRecorder(Path file, EmulatedPanel emulated, TimeSource time) {
        this.file = file;
        this.emulated = emulated;
        this.time = time;
        this.subscription = emulated.watch().snapshot().subscribe(this::take);
    }

    synchronized void take() {
        long now = now();
        if (!shots.isEmpty() && now - shots.get(shots.size() - 1).nanos() < SHORTEST_NANOS) {
            now = shots.remove(shots.size() - 1).nanos();
        }
        shots.add(new Shot(emulated.snapshot().get(), now));
        if (shots.size() == MOST_FRAMES) {
            subscription.cancel();
            LOG.log(System.Logger.Level.WARNING, "A recording holds " + MOST_FRAMES + " frames, and this one is full");
        }
    }

    /** Makes sure that the recording has run for the length of a glance since the last call. */
    synchronized void linger() {
        lingered += lastLinger < 0 ? GLANCE_NANOS : Math.max(0, lastLinger + GLANCE_NANOS - now());
        lastLinger = now();
    }

    /** Ends the recording, and writes it with a rest on the last frame. */
    Path save() {
        subscription.cancel();
        List<Shot> taken = takenSoFar();
        Panel panel = emulated.panel();
        GlassImage glass = panel.image(ROOM);
        try (GifWriter gif = new GifWriter(Files.newOutputStream(file), glass.size())) {
            for (int i = 0; i + 1 < taken.size(); i++) {
                GlassSnapshot snapshot = taken.get(i).snapshot();
                gif.add(
                        glass.render(snapshot.glass(), snapshot.look()),
                        Duration.ofNanos(taken.get(i + 1).nanos() - taken.get(i).nanos()));
            }
        } catch (IOException e) {
            throw UsageException.cannot("write", file, e);
        }
        return file;
    }

    /** Returns the shots, and after them one that only marks the end. */
    private synchronized List<Shot> takenSoFar() {
        List<Shot> taken = new ArrayList<>(shots);
        if (taken.isEmpty()) {
            taken.add(new Shot(emulated.snapshot().get(), now()));
        }
        taken.add(new Shot(emulated.snapshot().get(), now() + GLANCE_NANOS));
        return taken;
    }

    private long now() {
        return time.nanos() + lingered;
    }
}
