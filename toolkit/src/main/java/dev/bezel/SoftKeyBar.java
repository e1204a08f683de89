package dev.bezel;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.paint.CutText;
import dev.bezel.state.Value;
import dev.bezel.theme.Decoration;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.util.List;

/** The labels of the soft keys, spread evenly along an edge, so that each lies beside its key. */
final class SoftKeyBar extends Widget {
    /** An upright bar takes a quarter of the width whatever its labels are, so that the screen does not jump. */
    private static final int UPRIGHT_SHARE = 4;

    private final Edge edge;
    private final Value<List<Value<String>>> labels;
    private List<String> texts = List.of();

    SoftKeyBar(Edge edge, Value<List<Value<String>>> labels) {
        this.edge = edge;
        this.labels = labels;
    }

    /** A display of one line has no room for a bar across it. */
    @Override
    protected Size measure(Layout layout) {
        Size all = layout.size();
        int height = lineHeight(layout.theme());
        return edge.isUpright()
                ? new Size(all.width() / UPRIGHT_SHARE, all.height())
                : new Size(
                        all.width(),
                        all.height() >= height + layout.theme().font().height() ? height : 0);
    }

    @Override
    protected void layout(Layout layout) {
        List<String> latest = layout.read(labels, List.of()).stream()
                .map(label -> layout.read(label, "?"))
                .toList();
        if (!latest.equals(texts)) {
            texts = latest;
            repaint();
        }
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        for (int i = 0; i < texts.size(); i++) {
            if (!texts.get(i).isEmpty()) {
                Canvas slot = canvas.view(slot(i, canvas.bounds().size(), theme));
                // Sinking into the edge keeps a label clear of a row's mark of the same shape just above it.
                paintLabel(
                        edge == Edge.BOTTOM && !theme.marksWholeRow() ? slot.translated(0, 1) : slot,
                        texts.get(i),
                        theme);
            }
        }
    }

    /** Slots keep at least one cell, or one dot, clear of each other and of the screen. */
    private Rect slot(int index, Size bar, Theme theme) {
        Size cell = theme.cell();
        int count = texts.size();
        if (edge.isUpright()) {
            int height = Math.min(lineHeight(theme), bar.height() / count / cell.height() * cell.height());
            int spare = (bar.height() - height) / cell.height();
            int y = (count == 1 ? spare / 2 : spare * index / (count - 1)) * cell.height();
            int gap = theme.marksWholeRow() ? cell.width() : 4;
            return new Rect(edge == Edge.RIGHT ? gap : 0, y, Math.max(0, bar.width() - gap), height);
        }
        int steps = bar.width() / cell.width() + 1;
        int left = steps * index / count;
        int right = steps * (index + 1) / count - 1;
        return new Rect(left * cell.width(), 0, (right - left) * cell.width(), bar.height());
    }

    /** On dots a label looks like a button that has the focus. On cells that mark is an arrow, which would mislead. */
    private static void paintLabel(Canvas slot, String text, Theme theme) {
        boolean onDots = theme.cell().height() == 1;
        Canvas inside = onDots ? slot.view(theme.insets(Decoration.FOCUS).inside(slot.bounds())) : slot;
        int step = theme.cell().width();
        int x = Math.max(0, inside.width() - theme.font().width(text)) / step / 2 * step;
        CutText.draw(inside.view(new Rect(x, 0, inside.width() - x, inside.height())), theme.font(), text);
        if (onDots) {
            theme.paint(slot, Decoration.FOCUS);
        }
    }

    private static int lineHeight(Theme theme) {
        return theme.insets(Decoration.FOCUS)
                .around(new Size(0, theme.font().height()))
                .height();
    }
}
