package dev.bezel;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.state.Value;
import dev.bezel.theme.Decoration;
import dev.bezel.widget.Adaptive;
import dev.bezel.widget.Align;
import dev.bezel.widget.Box;
import dev.bezel.widget.Decorated;
import dev.bezel.widget.Label;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Paragraph;
import dev.bezel.widget.Widget;
import java.util.List;

/** A box over a screen. On character cells, which have no room for a frame, a dialog takes the whole display. */
final class Popup extends Widget {
    private final Widget box;
    private final boolean isToast;

    private Popup(Widget content, boolean isToast) {
        this.box = new Decorated(Decoration.POPUP, content);
        this.isToast = isToast;
    }

    static Widget toast(Value<String> text) {
        return new Popup(new Paragraph(text).centered().paging(), true);
    }

    /** A box of its content's size, at the bottom. */
    static Widget overlay(Widget content) {
        return new Popup(content, true);
    }

    /**
     * On a single line the buttons go beside the text. Both forms have the same buttons, so the same one has the focus.
     */
    static Widget dialog(Value<String> text, List<Widget> buttons) {
        Widget words = new Paragraph(text)
                .centered()
                .paging()
                .align(Align.FILL, Align.CENTER)
                .grow();
        Widget choices = Box.row(buttons).gap(5).align(Align.CENTER);
        Widget line = Box.row(List.of(new Label(text).scrolling().grow(), Box.row(buttons)));
        return new Adaptive(1, 2, new Popup(Box.column(List.of(words, choices)).gap(3), false), new Popup(line, false));
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void layout(Layout layout) {
        Size all = layout.size();
        Size wanted = layout.measure(box, all);
        boolean cells = layout.cell().height() > 1;
        int width = cells ? all.width() : wanted.width();
        int height = cells && !isToast ? all.height() : wanted.height();
        int spare = all.height() - height;
        layout.place(box, new Rect((all.width() - width) / 2, isToast ? spare : spare / 2, width, height));
    }
}
