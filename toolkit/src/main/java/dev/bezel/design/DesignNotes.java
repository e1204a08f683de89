package dev.bezel.design;

import dev.bezel.log.UserStackFrame;
import dev.bezel.state.State;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Notes the source line that made each widget, and the options that states are offered, while a design window is open.
 * At other times each call reads one field and returns, and widgets carry nothing for it. The notes keep no app alive.
 * Safe from any thread.
 */
public final class DesignNotes {
    private static volatile @Nullable DesignNotes current;
    private static int windows;

    private final StackWalker stack = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
    private final Map<Object, String> lines = Collections.synchronizedMap(new WeakHashMap<>());
    private final Map<State<?>, List<Offer<?>>> offers = Collections.synchronizedMap(new WeakHashMap<>());

    private record Offer<O>(WeakReference<O> owner, Function<O, List<?>> options) {
        Stream<?> stream() {
            return Stream.ofNullable(owner.get()).map(options).flatMap(List::stream);
        }
    }

    private DesignNotes() {}

    /** Takes notes until the result is cancelled. */
    public static synchronized Subscription start() {
        if (windows++ == 0) {
            current = new DesignNotes();
        }
        AtomicBoolean cancelled = new AtomicBoolean();
        return () -> {
            if (!cancelled.getAndSet(true)) {
                stop();
            }
        };
    }

    /** Notes the line of the app's that is making a widget, under a key that is equal only to itself. */
    public static void made(Object key, Class<?> widgetClass) {
        DesignNotes notes = current;
        if (notes != null) {
            notes.noteLine(key, widgetClass);
        }
    }

    /** Returns a line such as {@code Oven.java:12}, if one was noted. */
    public static Optional<String> lineOf(Object key) {
        return Optional.ofNullable(current).map(notes -> notes.lines.get(key));
    }

    /** Notes that {@code owner} offers options for a value. The function must not hold on to the owner or the value. */
    public static <O> void offer(Value<?> value, O owner, Function<O, List<?>> options) {
        DesignNotes notes = current;
        if (notes != null && value instanceof State<?> state) {
            List<Offer<?>> known = notes.offers.computeIfAbsent(state, first -> new CopyOnWriteArrayList<>());
            known.removeIf(offer -> offer.owner().refersTo(null));
            known.add(new Offer<>(new WeakReference<>(owner), options));
        }
    }

    /** Returns all that a state is offered now. */
    public static List<?> optionsOf(State<?> state) {
        DesignNotes notes = current;
        List<Offer<?>> known = notes == null ? List.of() : notes.offers.getOrDefault(state, List.of());
        return known.stream().flatMap(Offer::stream).distinct().toList();
    }

    private static synchronized void stop() {
        if (--windows == 0) {
            current = null;
        }
    }

    /** The widget's own constructors did not make it, and neither did the {@code main} that started the loop. */
    private void noteLine(Object key, Class<?> widgetClass) {
        stack.walk(frames -> frames.takeWhile(frame -> !frame.getClassName().equals("dev.bezel.UiLoop"))
                        .filter(frame -> UserStackFrame.isUsers(frame.getClassName()))
                        .dropWhile(frame -> frame.getMethodName().equals("<init>")
                                && frame.getDeclaringClass().isAssignableFrom(widgetClass))
                        .findFirst())
                .ifPresent(frame -> lines.put(key, UserStackFrame.place(frame.toStackTraceElement())));
    }
}
