package dev.bezel.menu;

import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Word;
import dev.bezel.widget.Surroundings;
import dev.bezel.widget.Widget;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Picks any number of options, such as the days of a week. Select opens a menu with a row for each option, and flipping
 * one commits at once. The row itself shows how many are picked.
 *
 * @param <T> the options
 */
public final class SetEditor<T> extends Editor<Set<T>> {
    private final List<T> options;
    private Function<? super T, String> names = ChoiceEditor::nameOf;

    /** Makes a row that puts some of {@code options} into {@code state}. */
    public SetEditor(Value<String> name, State<Set<T>> state, List<? extends T> options) {
        super(name, state);
        this.options = options.stream().<T>map(option -> option).distinct().toList();
    }

    /** Writes each option in your own way. */
    public SetEditor<T> names(Function<? super T, String> name) {
        names = name;
        repaint();
        return this;
    }

    @Override
    Optional<Draft<Set<T>>> begin(Set<T> value) {
        surroundings().open(new Menu(title(), options.stream().map(this::rowFor).toList()));
        return Optional.empty();
    }

    @Override
    boolean startsByTyping() {
        return false;
    }

    @Override
    boolean opensScreen() {
        return true;
    }

    @Override
    List<Set<T>> candidates(Set<T> value) {
        return Stream.concat(
                        Stream.of(Set.<T>of(), Set.copyOf(options)),
                        options.stream().map(Set::of))
                .toList();
    }

    @Override
    String standardFormat(Set<T> value, Surroundings surroundings) {
        List<T> picked = options.stream().filter(value::contains).toList();
        if (picked.size() == 1) {
            return names.apply(picked.get(0));
        }
        return picked.isEmpty() || picked.size() == options.size()
                ? surroundings.word(picked.isEmpty() ? Word.NONE : Word.ALL)
                : picked.size() + "/" + options.size();
    }

    private Widget rowFor(T option) {
        return Option.member(
                Value.of(names.apply(option)), state().map(set -> set.contains(option)), () -> flip(option));
    }

    /** The new set is in the options' order. It keeps any element that is not among them. */
    private void flip(T option) {
        Set<T> old = state().get();
        Set<T> flipped = Stream.concat(options.stream(), old.stream())
                .filter(each -> old.contains(each) != each.equals(option))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (accepts(flipped)) {
            commit(Collections.unmodifiableSet(flipped));
        }
    }
}
