package dev.bezel.preview;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Sets cards in centred rows, each in the first row that has room for it. A card can have only a few sizes, because
 * each dot of its glass takes a whole number of pixels. All start at their smallest, and they take turns to grow by one
 * size for as long as they fit.
 */
final class CardLayout {
    private static final int GAP = 12;

    private CardLayout() {}

    /**
     * Returns each card's place. If even the smallest sizes do not fit, the rows run past the bottom of the room.
     *
     * @param choices for each card, the sizes that it can have, from the smallest up
     */
    static List<Rect> arrange(List<List<Size>> choices, Size room) {
        List<Size> sizes =
                new ArrayList<>(choices.stream().map(card -> card.get(0)).toList());
        int steps = choices.stream().mapToInt(List::size).max().orElse(0);
        for (int step = 1; step < steps; step++) {
            for (int card = 0; card < sizes.size(); card++) {
                if (step < choices.get(card).size()) {
                    Size before = sizes.set(card, choices.get(card).get(step));
                    if (sizes.get(card).width() > room.width() || height(sizes, room.width()) > room.height()) {
                        sizes.set(card, before);
                    }
                }
            }
        }
        return place(sizes, room);
    }

    /** Returns the height of the rows that cards make in a width. */
    static int height(List<Size> cards, int width) {
        return rows(cards, width).stream().mapToInt(row -> row.height + GAP).sum() - GAP;
    }

    private static List<Rect> place(List<Size> cards, Size room) {
        Map<Integer, Rect> places = new TreeMap<>();
        int y = Math.max(0, room.height() - height(cards, room.width())) / 2;
        for (Row row : rows(cards, room.width())) {
            int x = Math.max(0, room.width() - row.width) / 2;
            for (int index : row.cards) {
                Size card = cards.get(index);
                places.put(index, new Rect(x, y + (row.height - card.height()) / 2, card.width(), card.height()));
                x += card.width() + GAP;
            }
            y += row.height + GAP;
        }
        return List.copyOf(places.values());
    }

    private static List<Row> rows(List<Size> cards, int width) {
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < cards.size(); index++) {
            Size card = cards.get(index);
            Row row = rows.stream()
                    .filter(earlier -> earlier.width + GAP + card.width() <= width)
                    .findFirst()
                    .orElseGet(Row::new);
            if (row.cards.isEmpty()) {
                rows.add(row);
            }
            row.cards.add(index);
            row.width += GAP + card.width();
            row.height = Math.max(row.height, card.height());
        }
        return rows;
    }

    private static final class Row {
        final List<Integer> cards = new ArrayList<>();
        int width = -GAP;
        int height;
    }
}
