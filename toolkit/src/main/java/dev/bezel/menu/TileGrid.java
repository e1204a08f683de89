package dev.bezel.menu;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.paint.Captions;
import dev.bezel.paint.Icons;
import dev.bezel.widget.Layout;
import dev.bezel.widget.ScrollIndicator;
import dev.bezel.widget.Widget;
import java.util.List;
import java.util.stream.Collectors;

/** Places a menu's rows as tiles on one display, and scrolls by lines of them. */
final class TileGrid {
    /** It holds a large icon over a caption of about nine small letters. */
    private static final Size SMALLEST = new Size(40, 27);

    /** What a tile needs above and below its caption: the icon, and air. */
    private static final int BESIDE_CAPTION = Icons.LARGE + 5;

    private static final Size LARGEST = new Size(80, 44);

    private int firstLine;

    /** Tells whether two tiles have room side by side. */
    static boolean fits(Layout layout, Rect body) {
        return layout.cell().height() == 1
                && body.width() >= 2 * SMALLEST.width()
                && body.height() >= SMALLEST.height();
    }

    /** Tells whether some tiles would be out of view below a title, and more would show without it. */
    static boolean needsTitleLine(Layout layout, Rect belowTitle, RowFocus focus) {
        int lines = belowTitle.height() / SMALLEST.height();
        return fits(layout, Rect.of(layout.size()))
                && lines < layout.size().height() / SMALLEST.height()
                && lines * (belowTitle.width() / SMALLEST.width())
                        < shownTiles(layout, focus).size();
    }

    /** A row must have the focus. */
    void place(Layout layout, RowFocus focus, Rect body) {
        List<Widget> tiles = shownTiles(layout, focus);
        int lines = ceiling(tiles.size(), body.width() / SMALLEST.width());
        int columns = ceiling(tiles.size(), lines);
        int linesInView = Math.max(1, Math.min(lines, body.height() / (BESIDE_CAPTION + captionHeight(tiles, layout))));
        int barWidth = linesInView < lines ? layout.theme().scrollBarWidth() : 0;
        int width = Math.min(LARGEST.width(), (body.width() - barWidth) / columns);
        int height = Math.min(LARGEST.height(), body.height() / linesInView);

        int focusedLine = tiles.indexOf(focus.focused().orElseThrow().widget()) / columns;
        int before = firstLine;
        firstLine = Math.max(
                focusedLine - linesInView + 1, Math.min(firstLine, Math.min(focusedLine, lines - linesInView)));
        layout.moved(new Rect(0, body.y(), body.width() - barWidth, body.height()), 0, (before - firstLine) * height);

        int left = (body.width() - barWidth - columns * width) / 2;
        int top = body.y() + (body.height() - linesInView * height) / 2;
        for (int i = firstLine * columns; i < Math.min(tiles.size(), (firstLine + linesInView) * columns); i++) {
            if (tiles.get(i) instanceof MenuItem item) {
                item.showAsTile(true);
            }
            layout.place(
                    tiles.get(i),
                    new Rect(left + i % columns * width, top + (i / columns - firstLine) * height, width, height));
        }
        ScrollIndicator scrollBar = ScrollIndicator.in(layout);
        scrollBar.show(firstLine, linesInView, lines);
        layout.place(scrollBar, new Rect(body.width() - barWidth, body.y(), barWidth, body.height()));
    }

    private static List<Widget> shownTiles(Layout layout, RowFocus focus) {
        return focus.rows().stream()
                .filter(row -> row.isVisible(layout::shows))
                .map(Rows.Row::widget)
                .toList();
    }

    /** Names in a script that the small font lacks need the theme's own, which is higher. */
    private static int captionHeight(List<Widget> tiles, Layout layout) {
        String names = tiles.stream()
                .map(tile -> tile instanceof MenuItem item ? item.name() : "")
                .collect(Collectors.joining());
        return Captions.fontFor(names, layout.theme()).height();
    }

    private static int ceiling(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
