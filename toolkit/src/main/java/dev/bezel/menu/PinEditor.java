package dev.bezel.menu;

import dev.bezel.input.KeyEvent;
import dev.bezel.input.NamedKey;
import dev.bezel.settings.PinCode;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Word;
import dev.bezel.widget.Surroundings;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Sets a new PIN of the same length. Its digits stay readable until it is committed, so that a slip can be seen. */
public final class PinEditor extends Editor<PinCode> {
    /** Makes a row that puts a new PIN into {@code state}. */
    public PinEditor(Value<String> name, State<PinCode> state) {
        super(name, state);
    }

    @Override
    Optional<Draft<PinCode>> begin(PinCode value) {
        return Optional.of(new Entry(value, new PinDigits(value.length())));
    }

    @Override
    List<PinCode> candidates(PinCode value) {
        return List.of(value);
    }

    @Override
    String standardFormat(PinCode value, Surroundings surroundings) {
        return "*".repeat(value.length());
    }

    private record Entry(PinCode old, PinDigits digits) implements Draft<PinCode> {
        @Override
        public PinCode value() {
            return digits.isComplete() ? PinCode.of(digits.digits()) : old;
        }

        @Override
        public ItemText text(Function<PinCode, String> format) {
            return digits.text(false);
        }

        @Override
        public Draft<PinCode> stepped(KeyEvent event) {
            return new Entry(old, digits.stepped(event));
        }

        @Override
        public Optional<Draft<PinCode>> typed(NamedKey key) {
            return digits.typed(key).map(next -> new Entry(old, next));
        }

        @Override
        public Optional<String> refusal(Surroundings surroundings) {
            return digits.isComplete() ? Optional.empty() : Optional.of(surroundings.word(Word.INVALID));
        }

        @Override
        public Draft<PinCode> afterRefusal() {
            return new Entry(old, new PinDigits(digits.length()));
        }

        @Override
        public Optional<Draft<PinCode>> confirmed() {
            return digits.isAtLast() ? Optional.empty() : Optional.of(new Entry(old, digits.next()));
        }
    }
}
