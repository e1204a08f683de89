package dev.bezel;

import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Carries a value's changes from any thread to an action on the UI's. Those that come too fast for it merge. */
final class Follower<T> {
    private final Value<T> value;
    private final Consumer<? super T> action;
    private final Consumer<Runnable> post;
    private final AtomicBoolean queued = new AtomicBoolean();
    private volatile boolean cancelled;
    private @Nullable T last;

    Follower(Value<T> value, Consumer<? super T> action, Consumer<Runnable> post) {
        this.value = value;
        this.action = action;
        this.post = post;
    }

    Subscription start() {
        Subscription subscription = value.subscribe(this::mayHaveChanged);
        mayHaveChanged();
        return () -> {
            cancelled = true;
            subscription.cancel();
        };
    }

    private void mayHaveChanged() {
        if (queued.compareAndSet(false, true)) {
            post.accept(this::deliver);
        }
    }

    /** A derived value hears of every change of its sources, also of those that leave it as it was. */
    private void deliver() {
        queued.set(false);
        if (!cancelled) {
            T latest = value.get();
            if (!latest.equals(last)) {
                last = latest;
                action.accept(latest);
            }
        }
    }
}
