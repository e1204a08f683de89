package dev.bezel;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.state.Value;
import dev.bezel.theme.Decoration;
import dev.bezel.theme.Mark;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Align;
import dev.bezel.widget.Box;
import dev.bezel.widget.Label;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Paragraph;
import dev.bezel.widget.Widget;
import java.util.List;

/**
 * A text and its buttons, in the form that the display's height allows. The frame is the first to go, and on a single
 * line the buttons go beside the text. All forms have the same buttons, so the same one has the focus.
 */
final class DialogBox extends Widget {
    private static final int GAP = 3;

    private final Widget framed;
    private final Widget bare;
    private final Widget line;

    DialogBox(Mark mark, Value<String> text, List<Widget> buttons) {
        Widget words = new Paragraph(text).centered().paging().align(Align.FILL, Align.CENTER);
        Widget choices = Box.row(buttons).gap(5).align(Align.CENTER);
        this.framed = Popup.centred(
                Box.column(List.of(new WithMark(mark, words).grow(), choices)).gap(GAP));
        this.bare = Popup.bare(new TwoLines(words, choices));
        this.line = Popup.centred(new OneLine(new Label(text).scrolling(), buttons));
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void layout(Layout layout) {
        Theme theme = layout.theme();
        int lines = 2 * theme.font().height();
        Size content = theme.insets(Decoration.FOCUS)
                .around(new Size(0, lines + GAP - GAP % layout.cell().height()));
        int height = layout.size().height();
        boolean roomy = height >= theme.insets(Decoration.POPUP).around(content).height();
        layout.place(roomy ? framed : height >= lines ? bare : line, Rect.of(layout.size()));
    }

    /** The text has a whole line, even if that costs the buttons their last row of dots. */
    private static final class TwoLines extends Widget {
        private final Widget words;
        private final Widget choices;

        TwoLines(Widget words, Widget choices) {
            this.words = words;
            this.choices = choices;
        }

        @Override
        protected Size measure(Layout layout) {
            return layout.size();
        }

        @Override
        protected void layout(Layout layout) {
            Size all = layout.size();
            int top = Math.max(
                    layout.theme().font().height(),
                    all.height() - layout.measure(choices, all).height());
            layout.place(words, new Rect(0, 0, all.width(), top));
            layout.place(choices, new Rect(0, top, all.width(), all.height() - top));
        }
    }

    /** The text slides along in the room that the buttons leave. */
    private static final class OneLine extends Widget {
        private final Widget text;
        private final List<Widget> buttons;
        private final Widget choices;

        OneLine(Widget text, List<Widget> buttons) {
            this.text = text;
            this.buttons = buttons;
            this.choices = Box.row(buttons);
        }

        @Override
        protected Size measure(Layout layout) {
            Size words = layout.measure(text, layout.size());
            Size all = layout.measure(choices, layout.size());
            return new Size(words.width() + all.width(), Math.max(words.height(), all.height()));
        }

        @Override
        protected void layout(Layout layout) {
            Size all = layout.size();
            int left = all.width() - choicesWidth(layout);
            layout.place(text, new Rect(0, 0, left, all.height()));
            layout.place(choices, new Rect(left, 0, all.width() - left, all.height()));
        }

        /** Where all buttons would leave the text less than four letters, there is room only for the focused one. */
        private int choicesWidth(Layout layout) {
            Size all = layout.size();
            int wanted = layout.measure(choices, all).width();
            int least = Math.min(
                    layout.measure(text, all).width(), layout.theme().font().width("nnnn"));
            if (wanted + least <= all.width()) {
                return wanted;
            }
            int widest = buttons.stream()
                    .mapToInt(button -> layout.measure(button, all).width())
                    .max()
                    .orElse(0);
            int half = all.width() / 2;
            return Math.min(widest, half - half % layout.cell().width());
        }
    }
}
