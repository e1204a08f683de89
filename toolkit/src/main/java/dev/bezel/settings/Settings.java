package dev.bezel.settings;

import dev.bezel.file.PropertyEntry;
import dev.bezel.file.TextFiles;
import dev.bezel.log.SafeLogger;
import dev.bezel.state.Health;
import dev.bezel.state.State;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps states in a file, each under a key that must stay the same from version to version. Thread-safe.
 *
 * <p>No method throws for trouble with the file. It is logged, the app goes on with what it has, and a file that could
 * not be read is never overwritten. Several programs may use one file: each saves only the keys that it has changed.
 */
public final class Settings implements AutoCloseable {
    private static final System.Logger LOG = SafeLogger.of(Settings.class);

    private final Object lock;
    /** Every key's text, also those that nothing is bound to. Letter case does not count. */
    private final Map<String, String> entries;

    private final Map<String, Binding> bindings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** The warning for each key whose value is ambiguous if it is free text. Only loading adds to it. */
    private final Map<String, String> doubts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private final State<Health> health;
    private BiConsumer<Map<String, String>, String> save = (all, changedKey) -> {};
    private Runnable flush = () -> {};
    private Runnable closeFile = () -> {};
    private boolean loaded;

    /**
     * A state that is stored.
     *
     * @param limits the least and the greatest value if it was bound with a range, and otherwise empty
     * @param <T> the setting's type
     */
    public record Bound<T>(String key, State<T> state, Codec<T> codec, List<T> limits) {}

    private record Binding(Bound<?> bound, Runnable reset, Subscription subscription) {}

    private Settings() {
        this.lock = new Object();
        this.entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        this.health = State.of(Health.GOOD);
    }

    private Settings(Settings store) {
        this.lock = store.lock;
        this.entries = store.entries;
        this.health = store.health;
        this.save = store.save;
        this.flush = store.flush;
        this.loaded = store.loaded;
        this.doubts.putAll(store.doubts);
    }

    /** Returns settings that are stored nowhere. */
    public static Settings inMemory() {
        return new Settings();
    }

    /** Reads a file if it exists. It is written a second after a change, on {@link #close} and when the JVM exits. */
    public static Settings open(Path file) {
        Settings settings = new Settings();
        settings.load(new SettingsFile(file));
        return settings;
    }

    /** Stores a state of one of {@link Codec#forTypeOf the usual types}. See {@link #bind(String, State, Codec)}. */
    public <T> void bind(String key, State<T> state) {
        bind(key, state, Codec.forTypeOf(state.get()));
    }

    /** Stores a state, and takes a stored value only if it is in a range. See {@link #bind(String, State, Codec)}. */
    public <T extends Comparable<? super T>> void bind(String key, State<T> state, T min, T max) {
        Predicate<T> inRange = value -> value.compareTo(min) >= 0 && value.compareTo(max) <= 0;
        bindWithin(
                key,
                state,
                Codec.forTypeOf(state.get()).only(inRange, "from " + min + " to " + max),
                List.of(min, max));
    }

    /**
     * Sets a state to its stored value, and stores its changes from now on. The value that it has now is its default,
     * which it keeps, with a warning, if the stored one is missing or not valid. Binding it again does nothing.
     */
    public <T> void bind(String key, State<T> state, Codec<T> codec) {
        bindWithin(key, state, codec, List.of());
    }

    private <T> void bindWithin(String key, State<T> state, Codec<T> codec, List<T> limits) {
        if (key.isBlank() || key.equalsIgnoreCase(SettingsFile.FORMAT_KEY)) {
            throw new IllegalArgumentException("\"" + key + "\" cannot be the key of a setting. Choose another");
        }
        T initial = state.get();
        String stored;
        synchronized (lock) {
            Binding existing = bindings.get(key);
            if (existing != null && existing.bound().state().equals(state)) {
                return;
            }
            if (existing != null) {
                throw new IllegalArgumentException("Another state is stored as \"" + key + "\". Give each its own key");
            }
            stored = entries.putIfAbsent(key, codec.write().apply(initial));
        }
        read(key, stored, codec, initial).ifPresent(state::set);
        Runnable store = () -> store(key, () -> codec.write().apply(state.get()));
        Runnable reset = () -> {
            state.set(initial);
            store.run();
            synchronized (lock) { // Also where the value was the default already: another program may have changed it.
                save.accept(new LinkedHashMap<>(entries), key);
            }
        };
        synchronized (lock) {
            bindings.put(key, new Binding(new Bound<>(key, state, codec, limits), reset, state.subscribe(store)));
        }
        if (initial instanceof PinCode && !state.get().equals(initial)) {
            store.run(); // It may have been typed in as plain digits.
        }
    }

    /**
     * Returns settings with the same values and the same file, in which no key is bound yet, for another build of an
     * app. Closing them leaves these open.
     */
    public Settings withOwnBindings() {
        return new Settings(this);
    }

    /**
     * Returns the keys that are bound after this call, as one subscription. Cancelling it unbinds them, so that their
     * states are no longer stored. The stored values stay.
     */
    public Subscription bindingsFromNow() {
        List<Binding> earlier = boundNow();
        AtomicBoolean cancelled = new AtomicBoolean();
        return () -> {
            if (!cancelled.getAndSet(true)) {
                unbindAllBut(earlier);
            }
        };
    }

    /** Returns the states that are bound now, in the order of their keys. */
    public List<Bound<?>> bound() {
        return boundNow().stream().<Bound<?>>map(Binding::bound).toList();
    }

    /** The factory reset: gives every bound state its default. Keys that nothing is bound to stay in the file. */
    public void reset() {
        boundNow().forEach(binding -> binding.reset().run());
    }

    /** Returns whether changes are being saved. */
    public Value<Health> health() {
        return health;
    }

    /** Writes what has changed now, and returns when it is on the disk. */
    public void flush() {
        flush.run();
    }

    /** Writes what has changed, and lets go of the states. */
    @Override
    public void close() {
        unbindAllBut(List.of());
        closeFile.run();
    }

    private void load(SettingsFile file) {
        try {
            Optional<Map<String, PropertyEntry>> stored = file.readOrSetAside();
            stored.orElse(Map.of()).forEach((key, entry) -> {
                entries.put(key, entry.value());
                entry.doubtAsText(file.toString(), false).ifPresent(doubt -> doubts.put(key, doubt));
            });
            loaded = stored.isPresent();
            Saver writer = new Saver(file, health);
            flush = writer::flush;
            closeFile = writer::close;
            save = writer::save;
        } catch (IOException e) {
            String message = "Cannot use the settings in " + file + ": " + TextFiles.reason(e)
                    + ". The file is left as it is, so the defaults apply and changes are not saved";
            warn(message);
            save = (all, changedKey) -> health.set(Health.failing(message));
        }
    }

    private <T> Optional<T> read(String key, @Nullable String stored, Codec<T> codec, T initial) {
        String instead = ", so it is "
                + (initial instanceof PinCode ? "the default" : codec.write().apply(initial));
        if (stored == null) {
            if (loaded) {
                warn("The setting " + key + " is missing" + instead);
            }
            return Optional.empty();
        }
        try {
            T value = codec.read().apply(stored);
            String doubt = doubts.get(key);
            if (doubt != null && codec.write().apply(value).equals(stored)) {
                warn(doubt);
            }
            return Optional.of(value);
        } catch (RuntimeException e) {
            warn("The setting " + key + " = " + stored + " is not valid (" + e.getMessage() + ")" + instead);
            return Optional.empty();
        }
    }

    /** Reads the state under the lock, so that of two threads' changes the later one is stored. */
    private void store(String key, Supplier<String> text) {
        synchronized (lock) {
            String latest = text.get();
            if (!latest.equals(entries.put(key, latest))) {
                save.accept(new LinkedHashMap<>(entries), key);
            }
        }
    }

    private void unbindAllBut(List<Binding> kept) {
        synchronized (lock) {
            bindings.values().stream()
                    .filter(binding -> !kept.contains(binding))
                    .forEach(binding -> binding.subscription().cancel());
            bindings.values().retainAll(kept);
        }
    }

    private List<Binding> boundNow() {
        synchronized (lock) {
            return List.copyOf(bindings.values());
        }
    }

    private static void warn(String message) {
        LOG.log(System.Logger.Level.WARNING, message);
    }
}
