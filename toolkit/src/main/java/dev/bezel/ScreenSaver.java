package dev.bezel;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.time.Duration;

/** Hides the screen, and shows its content at a place that wanders over the whole display. */
final class ScreenSaver extends Widget {
    private static final Duration STEP = Duration.ofSeconds(4);

    /**
     * Each step goes on by these shares of the free width and height. They are the reciprocals of the plastic number
     * and of its square, with which the places never repeat and cover the display evenly.
     */
    private static final double ACROSS = 0.7548776662;

    private static final double DOWN = 0.5698402910;

    private final Widget content;
    private long steps;

    ScreenSaver(Widget content) {
        this.content = content;
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void layout(Layout layout) {
        Size all = layout.size();
        Size wanted = layout.measure(content, all);
        int x = position(ACROSS, all.width() - wanted.width(), layout.cell().width());
        int y = position(DOWN, all.height() - wanted.height(), layout.cell().height());
        layout.place(content, Rect.of(wanted).translated(x, y));
        layout.animate(STEP, () -> steps++);
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        canvas.fill(Ink.CLEAR);
    }

    private int position(double share, int spare, int cell) {
        int places = spare / cell + 1;
        double along = (0.5 + steps * share) % 1;
        int place = (int) (along * places);
        return place * cell;
    }
}
