package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Insets;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.state.Value;
import dev.bezel.theme.Theme;

/**
 * Content in a frame, with a title in the frame's top edge. On character cells the frame is only that edge, and it is
 * left out where there is a single line.
 */
public final class Framed extends Widget {
    /** The frame's line and the air inside it, in dots. */
    private static final int BORDER = 3;

    /** How far the title starts from the corner, in dots. */
    private static final int INDENT = 5;

    private final Widget title;
    private final Widget content;
    private Rect titleArea = Rect.EMPTY;

    /** Makes a frame with a title in small letters, or in the theme's font if its script needs that. */
    public Framed(Value<String> title, Widget content) {
        this(new Caption(title), content);
    }

    /** Makes a frame with a title of your own. */
    public Framed(Widget title, Widget content) {
        this.title = title;
        this.content = content;
    }

    @Override
    protected Size measure(Layout layout) {
        Insets insets = insets(layout);
        Size all = insets.around(
                layout.measure(content, insets.inside(Rect.of(layout.size())).size()));
        return new Size(Math.max(all.width(), titleSize(layout).width() + 2 * INDENT), all.height());
    }

    @Override
    protected void layout(Layout layout) {
        Insets insets = insets(layout);
        Rect latest =
                insets.top() == 0 ? Rect.EMPTY : Rect.of(titleSize(layout)).translated(INDENT, 0);
        if (!latest.equals(titleArea)) {
            titleArea = latest;
            repaint();
        }
        layout.place(title, titleArea);
        layout.place(content, insets.inside(Rect.of(layout.size())));
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        if (theme.cell().height() > 1) {
            theme.paintDivider(canvas.view(new Rect(0, 0, canvas.width(), titleArea.height())), false);
            canvas.fill(titleArea, Ink.CLEAR);
            return;
        }
        int top = Math.max(0, titleArea.height() - 1) / 2;
        canvas.rectangle(new Insets(0, top, 0, 0).inside(canvas.bounds()), Ink.SET);
        for (int corner = 0; corner < 4; corner++) {
            canvas.dot(corner % 2 * (canvas.width() - 1), corner < 2 ? top : canvas.height() - 1, Ink.CLEAR);
        }
        if (!titleArea.isEmpty()) {
            canvas.fill(new Rect(INDENT - 2, 0, titleArea.width() + 4, titleArea.height()), Ink.CLEAR);
        }
    }

    private Size titleSize(Layout layout) {
        return layout.measure(
                title,
                new Insets(INDENT, 0, INDENT, 0).inside(Rect.of(layout.size())).size());
    }

    private Insets insets(Layout layout) {
        int line = layout.cell().height();
        if (line > 1) {
            return new Insets(0, layout.size().height() > line ? line : 0, 0, 0);
        }
        return new Insets(BORDER, Math.max(BORDER, titleSize(layout).height() + 1), BORDER, BORDER);
    }
}
