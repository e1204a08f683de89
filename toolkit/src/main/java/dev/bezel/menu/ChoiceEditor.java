package dev.bezel.menu;

import dev.bezel.design.DesignNotes;
import dev.bezel.input.KeyEvent;
import dev.bezel.probe.Probe;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Word;
import dev.bezel.widget.Surroundings;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * Picks one of some options, going round them. An enum constant such as {@code STEAM_WAND} shows as "Steam wand".
 *
 * @param <T> the options
 */
public final class ChoiceEditor<T> extends Editor<T> {
    private final Value<? extends List<? extends T>> options;

    /** Makes a choice among {@code options}, which may change, also during an edit. */
    public ChoiceEditor(Value<String> name, State<T> state, Value<? extends List<? extends T>> options) {
        super(name, state);
        this.options = options;
        DesignNotes.offer(state, this, ChoiceEditor::optionsNow);
    }

    @Override
    Optional<Draft<T>> begin(T value) {
        List<T> all = optionsNow();
        return Optional.of(new Picking(all.isEmpty() || all.contains(value) ? value : all.get(0), value));
    }

    @Override
    List<T> candidates(T value) {
        List<T> all = optionsNow();
        for (T option : all) {
            if (option instanceof Locale language) {
                Probe.current().offered(language);
            }
        }
        return all;
    }

    @Override
    String standardFormat(T value, Surroundings surroundings) {
        return nameOf(value);
    }

    static String nameOf(Object option) {
        String text = option.toString();
        if (option instanceof Enum<?> constant && constant.name().equals(text) && text.matches("[A-Z][A-Z_]+")) {
            return text.charAt(0) + text.substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
        }
        return text;
    }

    private List<T> optionsNow() {
        return options.get().stream().<T>map(option -> option).distinct().toList();
    }

    /** An option that leaves the list stays on the display, so that select cannot pick another one unseen. */
    private final class Picking implements Draft<T> {
        private final T option;
        private final T stored;

        Picking(T option, T stored) {
            this.option = option;
            this.stored = stored;
        }

        @Override
        public T value() {
            return option;
        }

        @Override
        public ItemText text(Function<T, String> format) {
            return ItemText.editing(NumberDraft.orBlank(format.apply(option)));
        }

        @Override
        public Draft<T> stepped(KeyEvent event) {
            List<T> all = optionsNow();
            int index = all.contains(option) ? Math.floorMod(all.indexOf(option) + event.move(), all.size()) : 0;
            return all.isEmpty() ? this : new Picking(all.get(index), stored);
        }

        @Override
        public Optional<String> refusal(Surroundings surroundings) {
            boolean known = option.equals(stored) || optionsNow().contains(option);
            return known ? Optional.empty() : Optional.of(surroundings.word(Word.INVALID));
        }
    }
}
