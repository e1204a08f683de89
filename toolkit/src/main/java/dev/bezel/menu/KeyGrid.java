package dev.bezel.menu;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.input.KeyEvent;
import dev.bezel.text.Font;
import dev.bezel.theme.Decoration;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Surroundings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An on-screen keyboard: up to three rows of characters over a row of commands. A knob goes through the keys row by
 * row. Up and down go on into the next column at the ends, so that a panel without left and right reaches every key.
 */
final class KeyGrid implements KeyPicker {
    private static final int COLUMNS = 13;
    private static final int PAGE = 3 * COLUMNS;
    private static final int FEWEST_ROWS_IN_VIEW = 2;
    /** Keys are at most this much larger than their characters, in dots. */
    private static final int MOST_AIR = 9;

    private static final List<String> ASCII = List.of(
            "abcdefghijklmnopqrstuvwxyz0123456789-_.",
            "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_.",
            "#+=!?@$%&*/,:;'\"()[]{}<>\\|^~`-_.");

    /** Pictures, since words would not fit these keys in every language. */
    private static final Map<TextKey, Bitmap> SIGNS = Map.of(
            TextKey.Command.SPACE, Bitmap.parse(".........\n.........\n#.......#\n#.......#\n#########"),
            TextKey.Command.LEFT, Bitmap.parse("..#\n.##\n###\n.##\n..#"),
            TextKey.Command.RIGHT, Bitmap.parse("#..\n##.\n###\n##.\n#.."),
            TextKey.Command.DELETE, Bitmap.parse("..#######\n.###.#.##\n#####.###\n.###.#.##\n..#######"),
            TextKey.Command.DONE, Bitmap.parse("......##\n.....##.\n##..##..\n.####...\n..##...."));

    private final List<List<List<Cap>>> pages;
    private int page;
    private int row;
    private int column;

    /** A key that takes the columns from {@code from} up to {@code to}. */
    private record Cap(TextKey key, int from, int to) {}

    KeyGrid(Optional<String> alphabet) {
        List<String> groups = alphabet.map(KeyGrid::paged).orElse(ASCII);
        boolean hasSpace = alphabet.map(characters -> characters.contains(" ")).orElse(true);
        this.pages = IntStream.range(0, groups.size())
                .mapToObj(index -> rowsOf(index, groups, hasSpace))
                .toList();
    }

    @Override
    public TextKey current() {
        return cap().key();
    }

    @Override
    public void move(KeyEvent event) {
        int direction = event.move();
        int next = row + direction;
        if (event.knob()) {
            List<Cap> keys = rows().get(row);
            int index = keys.indexOf(cap()) + direction;
            row = index >= 0 && index < keys.size() ? row : Math.floorMod(next, rows().size());
            column = index >= 0 && index < keys.size() ? keys.get(index).from() : direction > 0 ? 0 : COLUMNS - 1;
        } else {
            row = Math.floorMod(next, rows().size());
            column = row == next ? column : Math.floorMod(column + direction, COLUMNS);
        }
    }

    @Override
    public void moveSideways(int direction) {
        List<Cap> keys = rows().get(row);
        column = keys.get(Math.floorMod(keys.indexOf(cap()) + direction, keys.size()))
                .from();
    }

    @Override
    public void showGroup(int index) {
        page = index;
        row = rows().size() - 1;
    }

    @Override
    public void goTo(TextKey key) {
        for (int step = 0; step < pages.size() && !current().equals(key); step++) {
            int index = (page + step) % pages.size();
            for (int y = 0; y < pages.get(index).size(); y++) {
                for (Cap cap : pages.get(index).get(y)) {
                    if (cap.key().equals(key)) {
                        page = index;
                        row = y;
                        column = cap.from();
                        return;
                    }
                }
            }
        }
    }

    @Override
    public int heightIn(Size room, Theme theme) {
        int least = theme.font().height() + 1;
        boolean fits = theme.cell().height() == 1
                && room.width() / COLUMNS > theme.font().width("W")
                && room.height() >= FEWEST_ROWS_IN_VIEW * least;
        int rowsInView = Math.min(pages.get(0).size(), room.height() / least);
        return fits ? rowsInView * Math.min(least + MOST_AIR, room.height() / rowsInView) : 0;
    }

    /** Where not all rows fit, those around the mark are shown. */
    @Override
    public void paint(Canvas canvas, Theme theme, Surroundings surroundings) {
        int rowsInView =
                Math.min(pages.get(0).size(), canvas.height() / (theme.font().height() + 1));
        int height = canvas.height() / rowsInView;
        int width = Math.min(canvas.width() / COLUMNS, theme.font().width("W") + MOST_AIR);
        int left = (canvas.width() - COLUMNS * width) / 2;
        int first = Math.max(0, Math.min(row - (rowsInView - 1) / 2, rows().size() - rowsInView));
        for (int y = first; y < Math.min(rows().size(), first + rowsInView); y++) {
            for (Cap cap : rows().get(y)) {
                Rect area = new Rect(
                        left + cap.from() * width, (y - first) * height, (cap.to() - cap.from()) * width, height);
                paintKey(canvas.view(area), cap.key(), theme);
                if (y == row && cap.equals(cap())) {
                    theme.paint(canvas.view(area), Decoration.FOCUS);
                }
            }
        }
    }

    private static void paintKey(Canvas canvas, TextKey key, Theme theme) {
        Bitmap sign = SIGNS.get(key);
        if (sign != null) {
            canvas.blit(sign, (canvas.width() - sign.width()) / 2, (canvas.height() - sign.height()) / 2, Ink.SET);
        } else {
            String label = key instanceof TextKey.Group other ? other.label() : ((TextKey.Glyph) key).character();
            Font font = theme.font();
            font.draw(
                    canvas,
                    label,
                    Math.max(0, canvas.width() - font.width(label)) / 2,
                    (canvas.height() - font.height() + 1) / 2,
                    Ink.SET);
        }
    }

    private List<List<Cap>> rows() {
        return pages.get(page);
    }

    /** A row may be short or have gaps, and the nearest key to the left then stands for the column. */
    private Cap cap() {
        List<Cap> keys = rows().get(row);
        return keys.stream()
                .filter(cap -> cap.from() <= column)
                .reduce((earlier, later) -> later)
                .orElse(keys.get(0));
    }

    private static List<List<Cap>> rowsOf(int index, List<String> groups, boolean hasSpace) {
        List<TextKey> glyphs = TextKey.glyphsOf(groups.get(index));
        List<List<Cap>> rows = new ArrayList<>();
        for (int i = 0; i < glyphs.size(); i++) {
            if (i % COLUMNS == 0) {
                rows.add(new ArrayList<>());
            }
            rows.get(i / COLUMNS).add(new Cap(glyphs.get(i), i % COLUMNS, i % COLUMNS + 1));
        }
        List<Cap> commands = new ArrayList<>();
        if (groups.size() > 1) {
            commands.add(new Cap(TextKey.leadingTo((index + 1) % groups.size(), groups), 0, 3));
        }
        if (hasSpace) {
            commands.add(new Cap(TextKey.Command.SPACE, 3, 6));
        }
        commands.addAll(List.of(
                new Cap(TextKey.Command.LEFT, 6, 7),
                new Cap(TextKey.Command.RIGHT, 7, 8),
                new Cap(TextKey.Command.DELETE, 8, 10),
                new Cap(TextKey.Command.DONE, 10, COLUMNS)));
        rows.add(commands);
        return rows;
    }

    private static List<String> paged(String alphabet) {
        int[] characters = alphabet.replace(" ", "").codePoints().distinct().toArray();
        return IntStream.iterate(0, from -> from == 0 || from < characters.length, from -> from + PAGE)
                .mapToObj(from -> new String(characters, from, Math.min(PAGE, characters.length - from)))
                .toList();
    }
}
