package dev.bezel.menu;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Size;
import dev.bezel.input.KeyEvent;
import dev.bezel.text.Font;
import dev.bezel.text.Word;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Surroundings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A line of characters that turns under a mark, for one knob or for character cells. It holds one group at a time, with
 * the commands and the ways to the other groups. It stays where it is after a pick, and each group keeps its place.
 */
final class KeyWheel implements KeyPicker {
    /** The signs that names and passwords have most often come first. */
    private static final List<String> ASCII = List.of(
            "abcdefghijklmnopqrstuvwxyz",
            "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
            "0123456789",
            "-_.@!?#$%&*+/=,:;'\"()[]{}<>\\|^~`");

    private final List<List<TextKey>> rings;
    private final int[] places;
    private final int[] lastPicked;
    private int group;

    KeyWheel(Optional<String> alphabet) {
        List<String> groups = alphabet.map(KeyWheel::grouped).orElse(ASCII);
        boolean hasSpace = alphabet.map(characters -> characters.contains(" ")).orElse(true);
        this.rings = IntStream.range(0, groups.size())
                .mapToObj(index -> ring(index, groups, hasSpace))
                .toList();
        this.places = new int[rings.size()];
        this.lastPicked = new int[rings.size()];
    }

    @Override
    public TextKey current() {
        return at(0);
    }

    @Override
    public void move(KeyEvent event) {
        places[group] =
                Math.floorMod(places[group] + event.steps(1), rings.get(group).size());
    }

    @Override
    public void moveSideways(int direction) {
        group = Math.floorMod(group + direction, rings.size());
    }

    /** The group that is left goes back to its last character, so that a return does not land on the way out. */
    @Override
    public void showGroup(int index) {
        places[group] = lastPicked[group];
        group = index;
    }

    @Override
    public void goTo(TextKey key) {
        for (int step = 0; step < rings.size(); step++) {
            int index = (group + step) % rings.size();
            if (rings.get(index).contains(key)) {
                group = index;
                places[group] = rings.get(index).indexOf(key);
                lastPicked[group] = key instanceof TextKey.Glyph ? places[group] : lastPicked[group];
                return;
            }
        }
    }

    @Override
    public int heightIn(Size room, Theme theme) {
        return room.height() >= theme.font().height() ? theme.font().height() : 0;
    }

    @Override
    public void paint(Canvas canvas, Theme theme, Surroundings surroundings) {
        Font font = theme.font();
        String marked = theme.editing(label(current(), surroundings));
        int gap = font.width("n n") - font.width("nn");
        int left = Math.max(0, canvas.width() - font.width(marked))
                / theme.cell().width()
                / 2
                * theme.cell().width();
        int right = left + font.width(marked);
        ItemText.editing(label(current(), surroundings)).draw(canvas, theme, font, left, 0);
        for (int away = 1; 2 * away < rings.get(group).size(); away++) {
            String earlier = label(at(-away), surroundings);
            String later = label(at(away), surroundings);
            int space = away == 1 && theme.cell().width() > 1 ? 0 : gap;
            left -= space + font.width(earlier);
            right += space + font.width(later);
            font.draw(canvas, left >= 0 ? earlier : "", left, 0, Ink.SET);
            font.draw(canvas, right <= canvas.width() ? later : "", right - font.width(later), 0, Ink.SET);
        }
    }

    private static String label(TextKey key, Surroundings surroundings) {
        if (key instanceof TextKey.Command command) {
            return switch (command) {
                case SPACE -> surroundings.word(Word.SPACE);
                case LEFT -> "←";
                case RIGHT -> "→";
                case DELETE -> surroundings.word(Word.DELETE);
                case DONE -> surroundings.word(Word.OK);
            };
        }
        return key instanceof TextKey.Group other ? other.label() : ((TextKey.Glyph) key).character();
    }

    private TextKey at(int offset) {
        return rings.get(group)
                .get(Math.floorMod(places[group] + offset, rings.get(group).size()));
    }

    /** Done comes last, and so lies just before the first character. */
    private static List<TextKey> ring(int index, List<String> groups, boolean hasSpace) {
        List<TextKey> ring = new ArrayList<>(TextKey.glyphsOf(groups.get(index)));
        for (int step = 1; step < groups.size(); step++) {
            ring.add(TextKey.leadingTo((index + step) % groups.size(), groups));
        }
        Arrays.stream(TextKey.Command.values())
                .filter(command -> hasSpace || command != TextKey.Command.SPACE)
                .forEach(ring::add);
        return ring;
    }

    /** An alphabet that is short, such as that of hexadecimal digits, is quicker in one piece. */
    private static List<String> grouped(String alphabet) {
        String characters = alphabet.replace(" ", "");
        Map<Integer, StringBuilder> groups = new LinkedHashMap<>();
        characters
                .codePoints()
                .distinct()
                .forEach(character -> groups.computeIfAbsent(kindOf(character), kind -> new StringBuilder())
                        .appendCodePoint(character));
        return characters.length() <= ASCII.get(0).length()
                ? List.of(characters)
                : groups.values().stream().map(StringBuilder::toString).toList();
    }

    private static int kindOf(int character) {
        return Character.isLetterOrDigit(character) ? Character.getType(character) : -1;
    }
}
