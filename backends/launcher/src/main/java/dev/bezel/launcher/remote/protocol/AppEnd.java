package dev.bezel.launcher.remote.protocol;

import dev.bezel.input.Keys;
import dev.bezel.time.TimeSource;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** The end of a link where the app runs: it sends scenes and receives keys. Safe from any thread; no call blocks. */
public final class AppEnd {
    private static final Duration LONGEST_VIEWER_SILENCE = Duration.ofSeconds(10);
    /** A viewer's first picture waits for its window to open. */
    private static final Duration LONGEST_VIEWER_DELAY = Duration.ofSeconds(30);

    private static final long NANOS_PER_INPUT = Duration.ofMillis(5).toNanos();
    private static final long BURST_NANOS = 100 * NANOS_PER_INPUT;

    private final TimeSource time;
    private final Connection connection;
    /** A viewer is told of the panel and is kept within limits. The other kind of end is the panel. */
    private final boolean toViewer;

    private final SceneSender scenes;
    private final KeyReceiver keys = new KeyReceiver();
    private final CompletableFuture<PanelDescription> panel = new CompletableFuture<>();
    private final CompletableFuture<Ending> ended;
    private final AtomicBoolean syncing = new AtomicBoolean();
    private volatile Consumer<Runnable> whenShown = Runnable::run;

    /** Makes the end of a link to a {@code serve}, or with a description of the app's own panel to a viewer. */
    public AppEnd(Streams streams, Optional<PanelDescription> own, TimeSource time) {
        this.time = time;
        this.connection = new Connection(streams, time);
        this.toViewer = own.isPresent();
        this.scenes = new SceneSender(time, toViewer);
        this.ended = connection.ended().whenComplete((ending, failure) -> keys.close());
        own.ifPresent(panel::complete);
    }

    /** Tells a viewer why it gets no link. So few bytes fit into a new socket, so this does not block. */
    public static void refuse(Streams streams, String reason) {
        try {
            Greeting.APP.write(streams.out());
            Message.bye(reason).write(new DataOutputStream(streams.out()));
        } catch (IOException e) {
            Connection.noteUnwritable(e);
        }
    }

    /** Starts to send and to receive. */
    public void open() {
        connection.start(Greeting.APP, new Handler());
    }

    /** Takes where keys go, and what runs an action once the keys so far have had their effect on the display. */
    public void sendKeysTo(Keys app, Consumer<Runnable> afterKeys) {
        whenShown = afterKeys;
        keys.sendTo(app);
    }

    public void show(Scene scene) {
        scenes.offer(scene);
        connection.wake();
    }

    /** Marks the latest scene as the app's last. */
    public void keepPicture() {
        scenes.markLast();
        connection.wake();
    }

    /** Sends the latest scene and a goodbye. */
    public void sayGoodbye() {
        connection.sayGoodbye();
    }

    public CompletableFuture<PanelDescription> panel() {
        return panel;
    }

    /** Completes when the link is over, and the keys that it held have been released. */
    public CompletableFuture<Ending> ended() {
        return ended;
    }

    private final class Handler implements Connection.End {
        private boolean described = !toViewer;
        private long paidUntil;

        @Override
        public List<Message> due(boolean closing) {
            List<Message> messages = new ArrayList<>();
            if (!described) {
                messages.add(panel.join().toMessage());
                described = true;
            }
            messages.addAll(scenes.due(closing));
            return messages;
        }

        @Override
        public void receive(Message message) throws ProtocolException {
            int inputs = 1;
            switch (message.type()) {
                case KEY -> keys.key(message);
                case TURN -> inputs = Math.max(1, keys.turn(message));
                case SHOWN -> {
                    scenes.shown();
                    connection.wake();
                }
                case SYNC -> sync();
                case PING -> {}
                case TIMING -> {
                    if (!toViewer) { // The app's own buttons keep their timing.
                        keys.timing(message);
                    }
                }
                case PANEL -> {
                    if (!panel.complete(message.parse(PanelDescription::get))) {
                        throw message.unexpected();
                    }
                }
                default -> throw message.unexpected();
            }
            if (toViewer) {
                pace(inputs);
            }
        }

        @Override
        public void check(Duration silence) {
            if (silence.compareTo(Connection.SILENCE) > 0) {
                keys.releaseAll();
            }
            if (toViewer && silence.compareTo(LONGEST_VIEWER_SILENCE) > 0) {
                connection.end(Ending.Kind.FAULT, "it said nothing for " + LONGEST_VIEWER_SILENCE.toSeconds() + " s");
            } else if (toViewer && scenes.overdue().compareTo(LONGEST_VIEWER_DELAY) > 0) {
                connection.end(Ending.Kind.FAULT, "it took no picture for " + LONGEST_VIEWER_DELAY.toSeconds() + " s");
            }
        }

        private void sync() {
            if (syncing.compareAndSet(false, true)) {
                whenShown.accept(() -> {
                    syncing.set(false);
                    scenes.answerSync();
                    connection.wake();
                });
            }
        }

        /** Reads no faster than a hand could work, so that a flood waits in the viewer and not in the app's queue. */
        private void pace(int inputs) {
            paidUntil = Math.max(paidUntil, time.nanos()) + inputs * NANOS_PER_INPUT;
            while (time.nanos() < paidUntil - BURST_NANOS) {
                time.idleUntil(paidUntil - BURST_NANOS);
            }
        }
    }
}
