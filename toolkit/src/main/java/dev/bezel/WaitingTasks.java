package dev.bezel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tasks in the order in which they came, with a limit to their number. Thread-safe.
 *
 * <p>There are two kinds. Posts run code of the app's, so they may be slow. Commands are Bezel's own short steps, such
 * as opening a screen. When there is no time for all posts, the commands can be taken ahead of them.
 */
final class WaitingTasks {
    static final int MOST_POSTS = 100_000;
    static final int MOST_COMMANDS = 1_000;

    private final Deque<Task> posts = new ArrayDeque<>();
    private final Deque<Task> commands = new ArrayDeque<>();
    private final Map<Object, Task> commandsByKey = new HashMap<>();
    private long added;

    private final class Task {
        private final long number = added++;
        private final @Nullable Object key;
        private Runnable action;

        Task(@Nullable Object key, Runnable action) {
            this.key = key;
            this.action = action;
        }
    }

    synchronized void addPost(Runnable action) {
        if (posts.size() >= MOST_POSTS) {
            throw new IllegalStateException("Too many posts: " + MOST_POSTS + " are waiting for the UI's thread."
                    + " Post less often, or set a State, whose changes merge");
        }
        addPostPastLimit(action);
    }

    /** For a caller that never has more than one task waiting. */
    synchronized void addPostPastLimit(Runnable action) {
        posts.add(new Task(null, action));
    }

    /** If a command with an equal key is waiting, this one takes its place. */
    synchronized void addCommand(@Nullable Object key, Runnable action) {
        if (commands.size() >= MOST_COMMANDS && !commandsByKey.containsKey(key)) {
            throw new IllegalStateException("Too many changes of screen: " + MOST_COMMANDS
                    + " are waiting for the UI's thread. Open and close screens less often");
        }
        addCommandPastLimit(key, action);
    }

    /** For a caller whose keys are few. */
    synchronized void addCommandPastLimit(@Nullable Object key, Runnable action) {
        Task waiting = commandsByKey.get(key);
        if (waiting != null) {
            waiting.action = action;
            return;
        }
        Task task = new Task(key, action);
        commands.add(task);
        if (key != null) {
            commandsByKey.put(key, task);
        }
    }

    synchronized boolean isEmpty() {
        return posts.isEmpty() && commands.isEmpty();
    }

    /** Returns how many tasks have come so far, which tells them from later ones. */
    synchronized long mark() {
        return added;
    }

    /** Returns the oldest task that came before {@code mark}. */
    synchronized @Nullable Runnable take(long mark) {
        boolean postIsOlder =
                !posts.isEmpty() && (commands.isEmpty() || posts.getFirst().number < commands.getFirst().number);
        return takeFrom(postIsOlder ? posts : commands, mark);
    }

    /** Returns the oldest command that came before {@code mark}. */
    synchronized @Nullable Runnable takeCommand(long mark) {
        return takeFrom(commands, mark);
    }

    private @Nullable Runnable takeFrom(Deque<Task> queue, long mark) {
        if (queue.isEmpty() || queue.getFirst().number >= mark) {
            return null;
        }
        Task task = queue.removeFirst();
        commandsByKey.remove(task.key);
        return task.action;
    }
}
