package dev.bezel.demo.gallery;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Size;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Focus;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Lines of text that scroll, of which one can be picked. */
final class PickList extends Widget {
    private static final String MARK = "> ";

    private final Supplier<List<String>> lines;
    private final Consumer<String> onPick;
    private int selected; // This is the same on all panels.
    private Scroll scroll = new Scroll(); // This belongs to the panel that was laid out last.

    private static final class Scroll {
        private int first;
        private int fitting;
        private boolean focused;
    }

    PickList(Value<List<String>> lines, Consumer<String> onPick) {
        this.lines = watch(lines);
        this.onPick = onPick;
    }

    @Override
    protected Size measure(Layout layout) {
        return new Size(
                layout.size().width(),
                lines.get().size() * layout.theme().font().height());
    }

    @Override
    protected void layout(Layout layout) {
        int count = lines.get().size();
        selected = Math.max(0, Math.min(selected, count - 1)); // The list may have become shorter.
        scroll = layout.remember(Scroll.class, Scroll::new);
        scroll.fitting =
                Math.max(1, layout.size().height() / layout.theme().font().height());
        int latest = Math.min(selected, Math.max(0, count - scroll.fitting));
        scroll.first = Math.min(latest, Math.max(scroll.first, selected - scroll.fitting + 1));
        if (scroll.focused != hasFocus()) { // A change of focus brings a layout, but no painting.
            scroll.focused = hasFocus();
            repaint();
        }
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        Font font = theme.font();
        int end = Math.min(lines.get().size(), scroll.first + scroll.fitting);
        for (int i = scroll.first; i < end; i++) {
            int y = (i - scroll.first) * font.height();
            font.draw(canvas, i == selected && scroll.focused ? MARK : "", 0, y, Ink.SET);
            font.draw(canvas, lines.get().get(i), font.width(MARK), y, Ink.SET);
        }
    }

    @Override
    protected Focus focus() {
        return lines.get().isEmpty() ? Focus.NONE : Focus.UNMARKED;
    }

    @Override
    protected boolean handle(KeyEvent event) {
        int next = selected + event.move();
        if (next < 0 || next >= lines.get().size() || event.is(Key.BACK)) {
            return false; // The focus can move on to a neighbour, and back can close the screen.
        }
        if (event.is(Key.SELECT)) {
            onPick.accept(lines.get().get(selected));
        }
        selected = next;
        repaint();
        return true;
    }

    @Override
    protected void reset() {
        selected = 0;
        repaint();
    }
}
