package dev.bezel.preview;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import java.util.ArrayList;
import java.util.List;

/**
 * Sets cards in centred rows, in their order. A card can have only a few sizes, because each dot of its glass takes a
 * whole number of pixels. All start at their smallest, and they take turns to grow by one size for as long as they fit.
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
        return rows(cards, width).stream().mapToInt(row -> tallest(row) + GAP).sum() - GAP;
    }

    private static List<Rect> place(List<Size> cards, Size room) {
        List<Rect> places = new ArrayList<>();
        int y = Math.max(0, room.height() - height(cards, room.width())) / 2;
        for (List<Size> row : rows(cards, room.width())) {
            int x = Math.max(0, room.width() - width(row)) / 2;
            for (Size card : row) {
                places.add(new Rect(x, y + (tallest(row) - card.height()) / 2, card.width(), card.height()));
                x += card.width() + GAP;
            }
            y += tallest(row) + GAP;
        }
        return places;
    }

    private static List<List<Size>> rows(List<Size> cards, int width) {
        List<List<Size>> rows = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= cards.size(); end++) {
            if (end == cards.size() || width(cards.subList(start, end + 1)) > width) {
                rows.add(cards.subList(start, end));
                start = end;
            }
        }
        return rows;
    }

    private static int width(List<Size> row) {
        return row.stream().mapToInt(card -> card.width() + GAP).sum() - GAP;
    }

    private static int tallest(List<Size> row) {
        return row.stream().mapToInt(Size::height).max().orElse(0);
    }
}
