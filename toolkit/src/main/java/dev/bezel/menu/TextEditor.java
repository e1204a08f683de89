package dev.bezel.menu;

import dev.bezel.input.KeyEvent;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.widget.Surroundings;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Enters text one character at a time, at its end. Up and down go round the alphabet, {@code ↵} and {@code ←}. Select
 * adds the character, commits on {@code ↵}, and takes one back on {@code ←}.
 */
public final class TextEditor extends Editor<String> {
    private static final String DONE = "↵";
    private static final String DELETE = "←";
    private static final int DEFAULT_LENGTH = 32;

    private List<String> wheel = wheelOf("ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrstuvwxyz0123456789.-_@!?/");
    private int maxLength = DEFAULT_LENGTH;

    /** Makes a row that edits {@code state} a character at a time. */
    public TextEditor(Value<String> name, State<String> state) {
        super(name, state);
    }

    /** Sets the characters that can be entered, in their order. The default is letters, digits and a few signs. */
    public TextEditor alphabet(String characters) {
        wheel = wheelOf(characters);
        return this;
    }

    /** Sets the most characters that can be entered. The default is 32. */
    public TextEditor maxLength(int characters) {
        if (characters < 1) {
            throw new IllegalArgumentException("A text must allow 1 character or more, not " + characters);
        }
        maxLength = characters;
        return this;
    }

    @Override
    Draft<String> begin(String value) {
        return new Typing(value, 0);
    }

    @Override
    String standardFormat(String value, Surroundings surroundings) {
        return value;
    }

    private static List<String> wheelOf(String alphabet) {
        Stream<String> characters =
                Normalizer.normalize(alphabet, Normalizer.Form.NFC).codePoints().mapToObj(Character::toString);
        return Stream.of(Stream.of(DONE), characters, Stream.of(DELETE))
                .flatMap(part -> part)
                .toList();
    }

    /** The wheel's first place is done and its last is delete, whatever characters the alphabet has. */
    private final class Typing implements Draft<String> {
        private final String typed;
        private final int place;

        Typing(String typed, int place) {
            this.typed = typed;
            this.place = place;
        }

        @Override
        public String value() {
            return typed;
        }

        @Override
        public ItemText text(Function<String, String> format) {
            return new ItemText(typed, wheel.get(place), "");
        }

        @Override
        public Draft<String> stepped(KeyEvent event) {
            int last = wheel.size() - 1;
            return new Typing(
                    typed, isFull(typed) ? last - place : Math.floorMod(place + event.steps(1), wheel.size()));
        }

        @Override
        public Optional<Draft<String>> confirmed() {
            if (place == 0) {
                return Optional.empty();
            }
            if (place == wheel.size() - 1) {
                String shorter =
                        typed.isEmpty() ? "" : typed.substring(0, typed.offsetByCodePoints(typed.length(), -1));
                return Optional.of(new Typing(shorter, shorter.isEmpty() ? 0 : place));
            }
            return Optional.of(new Typing(typed + wheel.get(place), 0));
        }

        private boolean isFull(String text) {
            return text.codePointCount(0, text.length()) >= maxLength;
        }
    }
}
