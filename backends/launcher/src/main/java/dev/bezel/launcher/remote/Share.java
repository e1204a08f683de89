package dev.bezel.launcher.remote;

import dev.bezel.UiLoop;
import dev.bezel.display.Display;
import dev.bezel.file.TextFiles;
import dev.bezel.input.Keys;
import dev.bezel.launcher.console.UsageException;
import dev.bezel.launcher.remote.protocol.AppEnd;
import dev.bezel.launcher.remote.protocol.Ending;
import dev.bezel.launcher.remote.protocol.PanelDescription;
import dev.bezel.launcher.remote.protocol.Scene;
import dev.bezel.launcher.remote.protocol.SceneDisplay;
import dev.bezel.launcher.run.Link;
import dev.bezel.log.SafeLogger;
import dev.bezel.time.TimeSource;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Lets viewers watch the app through a Unix socket. Each has threads of its own, and the app waits for none. */
public final class Share implements Link {
    static final int MOST_VIEWERS = 16;

    private static final System.Logger LOG = SafeLogger.of(Share.class);
    private static final Duration TIME_TO_LEAVE = Duration.ofSeconds(1);
    /** A program that connects in a loop then takes neither the processor nor the log. */
    private static final Duration BETWEEN_VIEWERS = Duration.ofMillis(20);

    private final PrivateSocket socket;
    private final boolean viewOnly;
    private final Map<AppEnd, SocketChannel> viewers = new ConcurrentHashMap<>();
    private final PanelDescription panel;
    private Optional<Keys> app = Optional.empty();
    private @Nullable Scene latest;

    /** Makes the socket. Viewers wait there until the app has been built. */
    public Share(Path path, PanelDescription panel) {
        this.panel = panel;
        this.viewOnly = !panel.takesKeys();
        try {
            this.socket = PrivateSocket.listen(path);
        } catch (IOException e) {
            throw UsageException.cannot("share through", path, e);
        }
    }

    @Override
    public Display around(Display local) {
        return new SceneDisplay(
                local, () -> !viewOnly && app.filter(Keys::takesText).isPresent(), this::show);
    }

    @Override
    public void start(UiLoop loop) {
        app = Optional.of(loop.keys());
        Thread acceptor = new Thread(() -> acceptAll(loop), "bezel-share");
        acceptor.setDaemon(true);
        acceptor.start();
    }

    @Override
    public boolean isAttended() {
        return true;
    }

    @Override
    public void keepPicture() {
        viewers.keySet().forEach(AppEnd::keepPicture);
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            LOG.log(System.Logger.Level.WARNING, "Cannot remove the shared socket: " + TextFiles.reason(e), e);
        }
        viewers.keySet().forEach(viewer -> viewer.sayGoodbye());
        Waiting.upTo(
                TIME_TO_LEAVE,
                CompletableFuture.allOf(
                        viewers.keySet().stream().map(AppEnd::ended).toArray(CompletableFuture<?>[]::new)));
        viewers.values().forEach(Share::hangUp);
    }

    private synchronized void show(Scene scene) {
        latest = scene;
        viewers.keySet().forEach(viewer -> viewer.show(scene));
    }

    private synchronized void add(AppEnd viewer, SocketChannel channel) {
        viewers.put(viewer, channel);
        if (latest != null) {
            viewer.show(latest);
        }
    }

    private void acceptAll(UiLoop loop) {
        TimeSource time = TimeSource.system();
        try {
            for (long number = 1; ; number++) {
                admit("Viewer " + number, socket.accept(), loop);
                time.idleUntil(time.nanos() + BETWEEN_VIEWERS.toNanos());
            }
        } catch (ClosedChannelException e) {
            LOG.log(System.Logger.Level.DEBUG, "Sharing has ended");
        } catch (IOException e) {
            LOG.log(System.Logger.Level.WARNING, "No more viewers can attach: " + TextFiles.reason(e), e);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Leaving only logs and closes.
    private void admit(String name, SocketChannel channel, UiLoop loop) {
        if (viewers.size() == MOST_VIEWERS) {
            String reason = "it has " + MOST_VIEWERS + " viewers already, which is the most";
            LOG.log(System.Logger.Level.WARNING, name + " was refused by the app: " + reason);
            AppEnd.refuse(Sockets.streams(channel), reason);
            hangUp(channel);
            return;
        }
        AppEnd viewer = new AppEnd(Sockets.streams(channel), Optional.of(panel), TimeSource.system());
        if (!viewOnly) {
            viewer.sendKeysTo(loop.keys(), loop::whenShown);
        }
        add(viewer, channel);
        LOG.log(System.Logger.Level.INFO, name + " attached" + (viewOnly ? ", to view only" : ""));
        viewer.ended().thenAccept(ending -> leave(name, viewer, ending));
        viewer.open();
    }

    private void leave(String name, AppEnd viewer, Ending ending) {
        Optional.ofNullable(viewers.remove(viewer)).ifPresent(Share::hangUp);
        if (ending.kind() == Ending.Kind.FAULT) {
            LOG.log(System.Logger.Level.WARNING, name + " was dropped: " + ending.reason());
        } else {
            LOG.log(System.Logger.Level.INFO, name + " left");
        }
    }

    private static void hangUp(SocketChannel channel) {
        try {
            channel.close();
        } catch (IOException e) {
            LOG.log(System.Logger.Level.DEBUG, "Cannot close a viewer's socket", e);
        }
    }
}
