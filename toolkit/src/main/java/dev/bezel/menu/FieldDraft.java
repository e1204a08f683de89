package dev.bezel.menu;

import dev.bezel.input.KeyEvent;
import dev.bezel.input.NamedKey;
import dev.bezel.text.Word;
import dev.bezel.widget.Surroundings;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The edit of a value that is several numbers. A later field keeps its number while an earlier one passes a value that
 * would cut it, as February does the 31st.
 *
 * @param typed what has been typed into each field, which may be no valid number; empty where nothing has
 */
record FieldDraft<T>(Parts<T> parts, T original, List<Field> fields, List<String> typed, int active)
        implements Draft<T> {
    private static final String SEPARATORS = ":.,-/ ";
    /** Typing stops here, which is past every field's range. */
    private static final int LONGEST = 6;

    /** How a value is taken apart, and put together again. Joining may throw for numbers that make no value. */
    record Parts<T>(Function<T, List<Field>> split, BiFunction<T, int[], T> join) {}

    static <T> FieldDraft<T> of(Parts<T> parts, T original, List<Field> fields, int active) {
        return new FieldDraft<>(parts, original, fields, Collections.nCopies(fields.size(), ""), active);
    }

    @Override
    public T value() {
        return withTyped()
                .orElseGet(() -> parts.join()
                        .apply(original, fields.stream().mapToInt(Field::value).toArray()));
    }

    @Override
    public ItemText text(Function<T, String> format) {
        return new ItemText(
                textOf(0, active) + fields.get(active).prefix(), shown(active), textOf(active + 1, fields.size()));
    }

    /** A step gives up what was typed into its field. */
    @Override
    public Draft<T> stepped(KeyEvent event) {
        Field field = fields.get(active);
        Field from = typed.get(active).matches("\\d+") ? field.withValue(Integer.parseInt(typed.get(active))) : field;
        return new FieldDraft<>(parts, original, replaced(fields, from.stepped(event)), replaced(typed, ""), active);
    }

    @Override
    public Optional<Draft<T>> confirmed() {
        if (active + 1 == fields.size()) {
            return Optional.empty();
        }
        if (isHalfTyped()) {
            return withTyped().map(valid -> at(active + 1)); // Otherwise the edit ends here, with a refusal.
        }
        List<Field> settled = parts.split().apply(value());
        return Optional.of(of(parts, original, settled, active + 1 + settled.size() - fields.size()));
    }

    /** Typing moves on to the next field after a separator, or when this one is full, so 730 needs its colon: 7:30. */
    @Override
    public Optional<Draft<T>> typed(NamedKey key) {
        String own = typed.get(active);
        if (key.equals(NamedKey.BACKSPACE) && isHalfTyped()) {
            return Optional.of((own.isEmpty() ? at(Math.max(0, active - 1)) : this).withoutLastTyped());
        }
        String character = key.character().orElse("none");
        boolean hasNext = active + 1 < fields.size();
        if (character.matches("[0-9]")) {
            return Optional.of(
                    hasNext && own.length() >= fields.get(active).width()
                            ? at(active + 1).with(character)
                            : with(own + character));
        }
        if (SEPARATORS.contains(character) && isHalfTyped()) {
            return Optional.of(hasNext ? at(active + 1) : with(own + character));
        }
        return named(character);
    }

    @Override
    public boolean isHalfTyped() {
        return typed.stream().anyMatch(text -> !text.isEmpty());
    }

    @Override
    public Optional<String> refusal(Surroundings surroundings) {
        return isHalfTyped() && withTyped().isEmpty() ? Optional.of(surroundings.word(Word.INVALID)) : Optional.empty();
    }

    @Override
    public Draft<T> afterRefusal() {
        return of(parts, original, fields, 0);
    }

    /** The first letter of a name, such as P for PM, picks it. */
    private Optional<Draft<T>> named(String letter) {
        int last = fields.size() - 1;
        List<String> names = fields.get(last).names();
        return IntStream.range(0, names.size())
                .filter(index -> names.get(index).substring(0, 1).equalsIgnoreCase(letter))
                .<Draft<T>>mapToObj(index -> at(last).with(String.valueOf(index)))
                .findFirst();
    }

    /** Returns the value with the typed numbers, if taking it apart gives those very numbers back. */
    private Optional<T> withTyped() {
        if (!IntStream.range(0, fields.size()).allMatch(i -> fields.get(i).canBeTypedAs(typed.get(i)))) {
            return Optional.empty();
        }
        int[] numbers = IntStream.range(0, fields.size())
                .map(i -> typed.get(i).isEmpty() ? fields.get(i).value() : Integer.parseInt(typed.get(i)))
                .toArray();
        try {
            T value = parts.join().apply(original, numbers);
            List<Field> back = parts.split().apply(value);
            int lacking = fields.size() - back.size(); // A duration may have lost its hours.
            boolean same = IntStream.range(0, numbers.length)
                    .allMatch(i -> typed.get(i).isEmpty()
                            || numbers[i]
                                    == (i < lacking ? 0 : back.get(i - lacking).value()));
            return same ? Optional.of(value) : Optional.empty();
        } catch (DateTimeException | IllegalArgumentException noSuchValue) {
            return Optional.empty();
        }
    }

    private String textOf(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(i -> fields.get(i).prefix() + shown(i))
                .collect(Collectors.joining());
    }

    private String shown(int index) {
        Field field = fields.get(index);
        String text = typed.get(index);
        if (!field.names().isEmpty() && text.matches("\\d") && Integer.parseInt(text) <= field.max()) {
            return field.names().get(Integer.parseInt(text));
        }
        return text.isEmpty() ? field.number() : text;
    }

    private FieldDraft<T> at(int index) {
        return new FieldDraft<>(parts, original, fields, typed, index);
    }

    private FieldDraft<T> withoutLastTyped() {
        String own = typed.get(active);
        return with(own.substring(0, Math.max(0, own.length() - 1)));
    }

    private FieldDraft<T> with(String text) {
        return text.length() > LONGEST
                ? this
                : new FieldDraft<>(parts, original, fields, replaced(typed, text), active);
    }

    private <E> List<E> replaced(List<E> list, E element) {
        List<E> copy = new ArrayList<>(list);
        copy.set(active, element);
        return copy;
    }
}
