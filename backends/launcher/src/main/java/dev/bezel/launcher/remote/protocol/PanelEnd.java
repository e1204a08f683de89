package dev.bezel.launcher.remote.protocol;

import dev.bezel.input.Keys;
import dev.bezel.time.TimeSource;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ProtocolException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The end of a link where pictures are shown: it receives scenes and sends keys. The thread that opens it takes the
 * scenes, and is unparked whenever there is news.
 */
public final class PanelEnd {
    /** An app sends no more before it hears of the first. A recorded stream that is played back waits here. */
    private static final int MOST_WAITING = 4;

    private final Thread owner = Thread.currentThread();
    private final Connection connection;
    private final KeySender keys;
    private final BlockingQueue<Update> updates = new ArrayBlockingQueue<>(MOST_WAITING);
    private final CompletableFuture<PanelDescription> panel = new CompletableFuture<>();
    private volatile boolean silent;

    /**
     * A scene to show.
     *
     * @param last whether it is the app's last, which only a goodbye screen can follow
     * @param answersSync whether it shows the effect of all keys before the latest {@link #sync}
     */
    public record Update(Scene scene, boolean last, boolean answersSync) {}

    /** Opens the end of a {@code serve}, which describes its own panel, or with none that of a viewer. */
    public PanelEnd(Streams streams, Optional<PanelDescription> own, TimeSource time) {
        this.connection = new Connection(streams, time);
        this.keys = new KeySender(connection::wake);
        own.ifPresent(description -> {
            panel.complete(description);
            keys.send(description.toMessage());
        });
        wakeOwnerAtEnd();
        connection.start(Greeting.PANEL, new Handler());
    }

    public Keys keys() {
        return keys;
    }

    public CompletableFuture<PanelDescription> panel() {
        return panel;
    }

    /** Completes when the link is over. Updates may still be waiting then. */
    public CompletableFuture<Ending> ended() {
        return connection.ended();
    }

    public boolean hasUpdate() {
        return !updates.isEmpty();
    }

    /** Returns the updates that are waiting. Call {@link #shown} for each when it has been shown or skipped. */
    public List<Update> takeUpdates() {
        List<Update> taken = new ArrayList<>();
        updates.drainTo(taken);
        return taken;
    }

    public void shown() {
        keys.send(Message.of(Message.Type.SHOWN));
    }

    /** Asks for an update once the keys so far have had their effect. */
    public void sync() {
        keys.send(Message.of(Message.Type.SYNC));
    }

    /** Tells whether the app has not been heard for so long that it may be gone. It may also come back. */
    public boolean isSilent() {
        return silent;
    }

    /** Sends the keys that are waiting, and a goodbye. */
    public void sayGoodbye() {
        connection.sayGoodbye();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Unparking cannot fail.
    private void wakeOwnerAtEnd() {
        ended().thenRun(() -> LockSupport.unpark(owner));
    }

    private void setSilent(boolean now) {
        if (silent != now) {
            silent = now;
            LockSupport.unpark(owner);
        }
    }

    private final class Handler implements Connection.End {
        private @Nullable Scene scene;

        @Override
        public List<Message> due(boolean closing) {
            return keys.takeAll();
        }

        @Override
        public void receive(Message message) throws IOException {
            setSilent(false);
            switch (message.type()) {
                case PING -> {}
                case PANEL -> {
                    if (!panel.complete(message.parse(PanelDescription::get))) {
                        throw message.unexpected();
                    }
                }
                case SHOW ->
                    show(
                            sceneFor(message),
                            message.parse(body -> Message.getByte(body, SceneSender.LAST | SceneSender.ANSWERS_SYNC)));
                default -> scene = SceneCodec.apply(message, sceneFor(message));
            }
        }

        @Override
        public void check(Duration silence) {
            setSilent(silence.compareTo(Connection.SILENCE) > 0);
        }

        private Scene sceneFor(Message message) throws ProtocolException {
            if (!panel.isDone()) {
                throw message.unexpected();
            }
            return scene != null ? scene : Scene.blank(panel.join().geometry().size());
        }

        private void show(Scene complete, int flags) throws InterruptedIOException {
            keys.setTakesText(complete.takesText());
            try {
                updates.put(
                        new Update(complete, (flags & SceneSender.LAST) != 0, (flags & SceneSender.ANSWERS_SYNC) != 0));
            } catch (InterruptedException e) {
                throw new InterruptedIOException();
            }
            LockSupport.unpark(owner);
        }
    }
}
