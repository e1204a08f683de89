package dev.bezel.menu;

import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.widget.Surroundings;
import java.util.List;
import java.util.Locale;

/**
 * Picks one of some options, going round them. An enum constant such as {@code STEAM_WAND} shows as "Steam wand".
 *
 * @param <T> the options
 */
public final class ChoiceEditor<T> extends Editor<T> {
    private final Value<? extends List<? extends T>> options;

    /** Makes a choice among {@code options}, which are read when an edit starts. */
    public ChoiceEditor(Value<String> name, State<T> state, Value<? extends List<? extends T>> options) {
        super(name, state);
        this.options = options;
    }

    @Override
    Draft<T> begin(T value) {
        List<T> all = options.get().isEmpty()
                ? List.of(value)
                : options.get().stream().<T>map(option -> option).distinct().toList();
        return Draft.whole(
                all.contains(value) ? value : all.get(0),
                (option, event) -> all.get(Math.floorMod(all.indexOf(option) + event.move(), all.size())));
    }

    @Override
    String standardFormat(T value, Surroundings surroundings) {
        String text = value.toString();
        if (value instanceof Enum<?> constant && constant.name().equals(text) && text.matches("[A-Z][A-Z_]+")) {
            return text.charAt(0) + text.substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
        }
        return text;
    }
}
