package dev.bezel.menu;

import dev.bezel.input.KeyEvent;
import dev.bezel.input.NamedKey;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.widget.EditInProgress;
import dev.bezel.widget.Surroundings;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Enters text one character at a time, at its end. Up and down go round the alphabet, {@code ↵} and {@code ←}. Select
 * adds the character, commits on {@code ↵}, and takes one back on {@code ←}. For longer texts, choose {@link
 * #keyboard}.
 */
public final class TextEditor extends Editor<String> {
    private static final String DONE = "↵";
    private static final String DELETE = "←";
    private static final String MASK = "****";
    private static final int DEFAULT_LENGTH = 32;

    private List<String> wheel = wheelOf("ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrstuvwxyz0123456789.-_@!?/");
    private Optional<String> alphabet = Optional.empty();
    private boolean fullScreen;
    private boolean masked;
    private int maxLength = DEFAULT_LENGTH;

    /** Makes a row that edits {@code state} a character at a time. */
    public TextEditor(Value<String> name, State<String> state) {
        super(name, state);
    }

    /** Sets the characters that can be entered, in their order. The default is letters, digits and a few signs. */
    public TextEditor alphabet(String characters) {
        alphabet = Optional.of(Normalizer.normalize(characters, Normalizer.Form.NFC));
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

    /**
     * Edits the text on a screen of its own, with all of printable ASCII and a cursor. A graphic panel shows a keyboard
     * there, and a character panel a wheel with the characters in groups.
     */
    public TextEditor keyboard() {
        fullScreen = true;
        return this;
    }

    /** As {@link #keyboard}, for a secret. An edit starts empty and shows stars, and the stored text is never shown. */
    public TextEditor masked() {
        masked = true;
        repaint();
        return keyboard();
    }

    @Override
    protected EditInProgress editInProgress() {
        return isEditing() ? EditInProgress.TEXT : EditInProgress.NONE;
    }

    @Override
    Optional<Draft<String>> begin(String value) {
        if (fullScreen) {
            surroundings().open(new TextScreen(this, TextBuffer.of(masked ? "" : value, maxLength), alphabet, masked));
            return Optional.empty();
        }
        return Optional.of(new Typing(value, 0, false));
    }

    /** Any character could start a text, and the row would then take every key that the app has bound to a letter. */
    @Override
    boolean startsByTyping() {
        return false;
    }

    @Override
    boolean opensScreen() {
        return fullScreen;
    }

    @Override
    List<String> candidates(String value) {
        int length = Math.min(maxLength, DEFAULT_LENGTH);
        return alphabet.orElse("W")
                .codePoints()
                .mapToObj(character -> Character.toString(character).repeat(length))
                .toList();
    }

    @Override
    String standardFormat(String value, Surroundings surroundings) {
        return masked && !value.isEmpty() ? MASK : value;
    }

    boolean allows(String character) {
        return alphabet.map(characters -> characters.contains(character)).orElse(true);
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

        /** Once a key has typed, the space bar and backspace type too. Until then they are select and back. */
        private final boolean hasKeyboard;

        Typing(String typed, int place, boolean hasKeyboard) {
            this.hasKeyboard = hasKeyboard;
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
                    typed,
                    isFull(typed) ? last - place : Math.floorMod(place + event.steps(1), wheel.size()),
                    hasKeyboard);
        }

        @Override
        public Optional<Draft<String>> typed(NamedKey key) {
            if (hasKeyboard && key.equals(NamedKey.BACKSPACE)) {
                return Optional.of(new Typing(shorter(), 0, true));
            }
            return (hasKeyboard && key.equals(NamedKey.SPACE) ? Optional.of(" ") : key.character())
                    .filter(TextEditor.this::allows)
                    .map(character -> new Typing(isFull(typed) ? typed : typed + character, 0, true));
        }

        @Override
        public Optional<Draft<String>> confirmed() {
            if (place == 0) {
                return Optional.empty();
            }
            if (place == wheel.size() - 1) {
                return Optional.of(new Typing(shorter(), shorter().isEmpty() ? 0 : place, hasKeyboard));
            }
            return Optional.of(new Typing(typed + wheel.get(place), 0, hasKeyboard));
        }

        private String shorter() {
            return typed.isEmpty() ? "" : typed.substring(0, typed.offsetByCodePoints(typed.length(), -1));
        }

        private boolean isFull(String text) {
            return text.codePointCount(0, text.length()) >= maxLength;
        }
    }
}
