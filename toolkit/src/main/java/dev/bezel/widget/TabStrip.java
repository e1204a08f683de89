package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.paint.CutText;
import dev.bezel.theme.Decoration;
import dev.bezel.theme.Theme;
import java.util.ArrayList;
import java.util.List;

/**
 * The names of {@link Tabs}, as many as fit round the chosen one, and a sign if there are more. The chosen name is in
 * brackets on cells. On dots it has the focus mark, or else stands on a thick part of the rule below.
 */
final class TabStrip extends Widget {
    private List<String> names = List.of();
    private int chosen;

    /** Which names one display shows, and where. */
    private static final class Window {
        private int first;
        private List<Rect> slots = List.of();
    }

    private Window window = new Window();

    void show(List<String> latest, int index) {
        if (!latest.equals(names) || index != chosen) {
            names = latest;
            chosen = index;
            repaint();
        }
    }

    @Override
    protected Size measure(Layout layout) {
        Theme theme = layout.theme();
        return new Size(layout.size().width(), theme.font().height() + (isOnDots(theme) ? 3 : 0));
    }

    @Override
    protected void layout(Layout layout) {
        Theme theme = layout.theme();
        window = layout.remember(Window.class, Window::new);
        window.first = Math.min(window.first, chosen);
        int room = layout.size().width();
        if (slotsFrom(0, theme, room).size() < names.size()) {
            room = Math.max(0, room - theme.font().width(isOnDots(theme) ? "  >" : ">"));
        }
        List<Rect> slots = slotsFrom(window.first, theme, room);
        while (window.first + slots.size() <= chosen) {
            slots = slotsFrom(++window.first, theme, room);
        }
        if (!slots.equals(window.slots)) {
            window.slots = slots;
            repaint();
        }
        if (isOnDots(theme)) {
            layout.markOnly(slots.get(chosen - window.first));
        }
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        for (int i = 0; i < window.slots.size(); i++) {
            CutText.drawEllipsized(canvas.view(window.slots.get(i)), theme.font(), textOf(window.first + i, theme));
        }
        if (isOnDots(theme)) {
            Rect slot = window.slots.get(chosen - window.first);
            int rule = canvas.height() - 1;
            canvas.fill(new Rect(0, rule, canvas.width(), 1), Ink.SET);
            canvas.fill(new Rect(slot.x(), rule - 1, hasFocus() ? 0 : slot.width(), 1), Ink.SET);
        }
        if (window.slots.size() < names.size()) {
            String more = window.first + window.slots.size() < names.size() ? ">" : "<";
            theme.font().draw(canvas, more, canvas.width() - theme.font().width(more), 0, Ink.SET);
        }
    }

    @Override
    protected Focus focus() {
        return Focus.MARKED;
    }

    /** Returns the places of the names that fit. The first has one even if it is cut. */
    private List<Rect> slotsFrom(int first, Theme theme, int room) {
        int gap = isOnDots(theme)
                ? 2 * theme.insets(Decoration.FOCUS).left() + 2
                : theme.cell().width();
        List<Rect> slots = new ArrayList<>();
        for (int i = first, x = 0; i < names.size(); i++) {
            int width = theme.font().width(textOf(i, theme));
            if (i > first && x + width > room) {
                break;
            }
            slots.add(new Rect(x, 0, Math.min(width, room), theme.font().height()));
            x += width + gap;
        }
        return slots;
    }

    private String textOf(int index, Theme theme) {
        return index == chosen && !isOnDots(theme) ? "[" + names.get(index) + "]" : names.get(index);
    }

    private static boolean isOnDots(Theme theme) {
        return theme.cell().height() == 1;
    }
}
