package dev.bezel.launcher.remote.protocol;

import dev.bezel.log.SafeLogger;
import dev.bezel.log.SafeText;
import dev.bezel.time.TimeSource;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Carries messages for one end of a link, with a thread that reads and one that writes, so that nobody else waits for
 * the streams. Nothing is queued here: the writer asks its end what is due. Safe from any thread.
 */
final class Connection {
    /** After three missing pings, the other end may be gone. */
    static final Duration SILENCE = Duration.ofSeconds(3);

    private static final System.Logger LOG = SafeLogger.of(Connection.class);
    private static final long PING_MILLIS = 1_000;
    private static final long CHECK_MILLIS = 500;

    private final Streams streams;
    private final TimeSource time;
    private final Semaphore news = new Semaphore(0);
    private final CompletableFuture<Ending> ended = new CompletableFuture<>();
    private volatile boolean leaving;
    private volatile long lastHeard;

    /** What is said and done at one end. */
    interface End {
        /** Returns what to send now, on the writer's thread. With {@code closing} there is no later chance. */
        List<Message> due(boolean closing);

        /** Takes any message but a goodbye, on the reader's thread. */
        void receive(Message message) throws IOException;

        /** Is told twice a second for how long nothing has been heard. It must not block. */
        void check(Duration silence);
    }

    Connection(Streams streams, TimeSource time) {
        this.streams = streams;
        this.time = time;
        this.lastHeard = time.nanos();
    }

    void start(Greeting greeting, End end) {
        try {
            greeting.write(streams.out());
        } catch (IOException e) {
            noteUnwritable(e);
        }
        startThread("bezel-link-reader", () -> read(greeting, end));
        startThread("bezel-link-writer", () -> write(end));
        keepChecking(end);
    }

    /** Has the writer ask what is due. */
    void wake() {
        if (news.availablePermits() == 0) {
            news.release();
        }
    }

    /** Sends what is due and a goodbye. The link is over when the other end closes. */
    void sayGoodbye() {
        leaving = true;
        wake();
    }

    /**
     * Ends the link at once. Closing the streams, which frees threads that are blocked on them, is up to their owner.
     */
    void end(Ending.Kind kind, String reason) {
        ended.complete(new Ending(kind, reason));
        wake();
    }

    CompletableFuture<Ending> ended() {
        return ended;
    }

    private void read(Greeting greeting, End end) {
        DataInputStream in = new DataInputStream(new BufferedInputStream(streams.in()));
        try {
            greeting.readAnswer(in);
            while (!ended.isDone()) {
                Message message = Message.read(in);
                lastHeard = time.nanos();
                if (message.type() == Message.Type.BYE) {
                    end(Ending.Kind.GOODBYE, SafeText.of(message.parse(Message::getText)));
                } else {
                    end.receive(message);
                }
            }
        } catch (ProtocolException e) {
            end(Ending.Kind.FAULT, SafeText.of(String.valueOf(e.getMessage())));
        } catch (IOException e) {
            end(leaving ? Ending.Kind.GOODBYE : Ending.Kind.LOST, "");
        } finally {
            end(Ending.Kind.FAULT, "this end failed while it handled a message");
        }
    }

    private void write(End end) {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(streams.out()))) {
            long pingAt = 0;
            boolean closing = false;
            while (!closing && !ended.isDone()) {
                closing = leaving;
                List<Message> messages = new ArrayList<>(end.due(closing));
                long now = TimeUnit.NANOSECONDS.toMillis(TimeSource.system().nanos());
                if (closing) {
                    messages.add(Message.bye(""));
                } else if (messages.isEmpty() && now >= pingAt) {
                    messages.add(Message.of(Message.Type.PING));
                }
                for (Message message : messages) {
                    message.write(out);
                    pingAt = now + PING_MILLIS;
                }
                out.flush();
                awaitNews(closing ? 0 : pingAt - now);
            }
        } catch (IOException | InterruptedException e) {
            noteUnwritable(e);
        }
    }

    /** This does not end the link. The reader does, once it has read all that the other end sent before it left. */
    static void noteUnwritable(Exception failure) {
        LOG.log(System.Logger.Level.DEBUG, "Cannot write to the link", failure);
    }

    private void awaitNews(long millis) throws InterruptedException {
        if (news.tryAcquire(millis, TimeUnit.MILLISECONDS)) {
            news.drainPermits();
        }
    }

    /** On the JDK's timer thread, since the reader and the writer may both be blocked. */
    private void keepChecking(End end) {
        CompletableFuture.delayedExecutor(CHECK_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> {
                    if (!ended.isDone()) {
                        end.check(Duration.ofNanos(time.nanos() - lastHeard));
                        keepChecking(end);
                    }
                });
    }

    private static void startThread(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }
}
