package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.theme.Decoration;
import dev.bezel.theme.Theme;
import java.math.BigDecimal;
import java.util.List;

/** The latest numbers of a series against a fixed, labelled scale. It takes all the room that it can get. */
public final class Chart extends Widget {
    private static final int DEFAULT_SPAN = 60;
    private static final int LABEL_GAP = 2;

    private final Sparkline line;
    private final Widget plot;
    private String top = "";
    private String bottom = "";

    /** Makes a chart of the last 60 numbers, from 0 to 100. */
    public Chart(Value<? extends List<? extends Number>> series) {
        this.line = new Sparkline(series).span(DEFAULT_SPAN);
        this.plot = new Decorated(Decoration.AXES, line);
        range(0, 100);
    }

    /** Sets the values at the bottom and at the top. */
    public Chart range(double min, double max) {
        line.range(min, max);
        bottom = BigDecimal.valueOf(min).stripTrailingZeros().toPlainString();
        top = BigDecimal.valueOf(max).stripTrailingZeros().toPlainString();
        repaint();
        return this;
    }

    /** Sets how many numbers the width stands for. */
    public Chart span(int samples) {
        line.span(samples);
        return this;
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void layout(Layout layout) {
        int left = scaleWidth(layout.theme(), layout.size());
        layout.place(
                plot,
                new Rect(left, 0, layout.size().width() - left, layout.size().height()));
    }

    @Override
    boolean isOnePicture() {
        return true;
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        if (scaleWidth(theme, canvas.bounds().size()) > 0) {
            Font font = theme.font();
            int right = Math.max(font.width(top), font.width(bottom));
            font.draw(canvas, top, right - font.width(top), 0, Ink.SET);
            font.draw(canvas, bottom, right - font.width(bottom), canvas.height() - font.height(), Ink.SET);
        }
    }

    /** The labels go where there is no room for both, or where they would take over a third of the width. */
    private int scaleWidth(Theme theme, Size size) {
        int width = Math.max(theme.font().width(top), theme.font().width(bottom))
                + (theme.cell().width() == 1 ? LABEL_GAP : 0);
        return size.height() >= 2 * theme.font().height() && 3 * width <= size.width() ? width : 0;
    }
}
