package dev.bezel.launcher.remote.protocol;

import dev.bezel.time.TimeSource;
import java.net.ProtocolException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Decides which scenes go over a link. Only two may be on their way at a time, so a slow link skips to the latest
 * instead of falling behind. The UI's thread takes no lock here, and the packing is done on the writer's.
 */
final class SceneSender {
    /** Flags of a SHOW message. */
    static final int LAST = 1;

    static final int ANSWERS_SYNC = 2;

    /** With one, a key's picture would wait a round trip for the click that comes just before it. */
    private static final int MOST_UNSHOWN = 2;

    private final TimeSource time;
    private final boolean joinsLate;
    private final AtomicReference<@Nullable Scene> latest = new AtomicReference<>();
    private final AtomicReference<@Nullable Scene> last = new AtomicReference<>();
    private final AtomicBoolean syncDone = new AtomicBoolean();
    private final AtomicInteger unshown = new AtomicInteger();
    private volatile long lastProgress;
    private @Nullable Scene sent;

    /** One that {@code joinsLate} is not sent the beep that was the latest when it came. */
    SceneSender(TimeSource time, boolean joinsLate) {
        this.time = time;
        this.joinsLate = joinsLate;
    }

    void offer(Scene scene) {
        latest.set(scene);
    }

    /** Has the latest scene sent whatever follows it, as the app's last. */
    void markLast() {
        last.set(latest.get());
    }

    void answerSync() {
        syncDone.set(true);
    }

    void shown() throws ProtocolException {
        lastProgress = time.nanos();
        if (unshown.decrementAndGet() < 0) {
            throw new ProtocolException("it confirmed a picture that was never sent");
        }
    }

    /** Returns for how long the other end has had a scene to show and has shown none. */
    Duration overdue() {
        return unshown.get() == 0 ? Duration.ZERO : Duration.ofNanos(time.nanos() - lastProgress);
    }

    List<Message> due(boolean closing) {
        List<Message> messages = new ArrayList<>();
        Scene kept = last.getAndSet(null);
        if (kept != null) {
            add(kept, LAST, messages);
        }
        if (latest.get() != null && (closing || unshown.get() < MOST_UNSHOWN)) {
            boolean answers = syncDone.getAndSet(false); // First, so that the scene is no older than the answer.
            Scene scene = Objects.requireNonNull(latest.get());
            if (answers || !scene.equals(sent)) {
                add(scene, answers ? ANSWERS_SYNC : 0, messages);
            }
        }
        return messages;
    }

    private void add(Scene scene, int flags, List<Message> messages) {
        Scene before = sent;
        if (before == null) {
            Scene blank = Scene.blank(scene.picture().size());
            before = joinsLate ? blank.withSound(scene.sound()) : blank;
        }
        messages.addAll(SceneCodec.changes(before, scene));
        messages.add(Message.of(Message.Type.SHOW, body -> body.put((byte) flags)));
        sent = scene;
        if (unshown.get() == 0) {
            lastProgress = time.nanos();
        }
        unshown.incrementAndGet();
    }
}
