package dev.bezel;

import dev.bezel.design.DesignNotes;
import dev.bezel.settings.Codec;
import dev.bezel.settings.PinCode;
import dev.bezel.settings.Settings;
import dev.bezel.state.State;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A state as a design tool reads and writes it: as text, in the form that a settings file has.
 *
 * @param codec empty if the state cannot be set from a text
 * @param limits the least and the greatest value, or neither
 */
record StateText<T>(State<T> state, Optional<Codec<T>> codec, List<T> options, List<T> limits) {
    private static final int LONGEST_SHOWN = 200;

    static <T> StateText<T> of(State<T> state) {
        List<T> options = optionsOf(state);
        return new StateText<>(state, usualCodec(state.get()).or(() -> among(options)), options, List.of());
    }

    static <T> StateText<T> of(Settings.Bound<T> setting) {
        return new StateText<>(
                setting.state(), Optional.of(setting.codec()), optionsOf(setting.state()), setting.limits());
    }

    String text() {
        return textOf(state.get());
    }

    /** Throws {@link IllegalArgumentException} with the reason if the text is no value of this state's. */
    T read(String text) {
        Codec<T> reader = codec.orElseThrow(() -> new IllegalArgumentException("not a state that can be set as text"));
        try {
            return reader.read().apply(text);
        } catch (RuntimeException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    LiveValue describe(String name, LiveValue.Mode mode) {
        return new LiveValue(
                name,
                kind(),
                state.get() instanceof PinCode ? "****" : text(),
                options.stream().map(this::textOf).toList(),
                limits.stream().map(this::textOf).toList(),
                mode);
    }

    private LiveValue.Kind kind() {
        T value = state.get();
        if (codec.isEmpty() || value instanceof PinCode) {
            return LiveValue.Kind.READ_ONLY;
        } else if (value instanceof Boolean) {
            return LiveValue.Kind.SWITCH;
        } else if (!options.isEmpty()) {
            return LiveValue.Kind.CHOICE;
        } else if (value instanceof Integer || value instanceof Long) {
            return LiveValue.Kind.WHOLE_NUMBER;
        }
        return value instanceof Number ? LiveValue.Kind.DECIMAL : LiveValue.Kind.TEXT;
    }

    private String textOf(T value) {
        if (codec.isPresent()) {
            return codec.get().write().apply(value);
        }
        String text = value instanceof Collection<?> many && many.size() > LONGEST_SHOWN
                ? many.size() + " elements"
                : value.toString();
        return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text;
    }

    @SuppressWarnings("unchecked") // What a state is offered, and the constants of its enum, are of its type.
    private static <T> List<T> optionsOf(State<T> state) {
        return (List<T>)
                (state.get() instanceof Enum<?> constant
                        ? List.of(constant.getDeclaringClass().getEnumConstants())
                        : DesignNotes.optionsOf(state));
    }

    @SuppressWarnings("unchecked") // T is Float there.
    private static <T> Optional<Codec<T>> usualCodec(T example) {
        if (example instanceof Float) {
            Function<String, ? extends Double> read = Codec.forTypeOf(0.0).read();
            return Optional.of(new Codec<>(
                    Object::toString, text -> (T) Float.valueOf(read.apply(text).floatValue())));
        }
        try {
            return Optional.of(Codec.forTypeOf(example));
        } catch (IllegalArgumentException noUsualType) {
            return Optional.empty();
        }
    }

    private static <T> Optional<Codec<T>> among(List<T> options) {
        Function<String, T> read = text -> options.stream()
                .filter(option -> option.toString().equals(text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("not one of " + options));
        return options.isEmpty() ? Optional.empty() : Optional.of(new Codec<>(Object::toString, read));
    }
}
