package dev.bezel.menu;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Rect;
import dev.bezel.paint.CutText;
import dev.bezel.paint.FocusInk;
import dev.bezel.paint.Icons;
import dev.bezel.paint.TextScroll;
import dev.bezel.probe.Probe;
import dev.bezel.text.Font;
import dev.bezel.theme.Decoration;
import dev.bezel.theme.Mark;
import dev.bezel.theme.Theme;
import org.jspecify.annotations.Nullable;

/**
 * A menu row in a given width: a name at the left, and at the right a value, perhaps after a gauge, or a mark.
 *
 * <p>The name gives way first, and is the part that scrolls. If not even two letters of it would be left, name and
 * value become one line that rests on the value and scrolls to the name. During an edit only the value counts, and
 * it scrolls only if the part being edited does not fit.
 */
final class ItemLine {
    private final Content content;
    private final Theme theme;
    private final Font font;
    private final ItemText value;
    private final @Nullable Bitmap mark;

    /** The width that the mark leaves. */
    private final int width;

    private final int gap;
    private final String valueText;
    private final int valueWidth;
    private final int nameWidth;
    private final int gaugeWidth;
    private final int rightWidth;
    private final boolean joined;
    private final int leftWidth;

    /** All that decides what a line looks like. */
    record Content(
            Theme theme,
            int width,
            String name,
            ItemText value,
            @Nullable Gauge gauge) {}

    /** A slider's bar, and the widest text that its value can have. */
    record Gauge(double fraction, String widest) {}

    ItemLine(Content content) {
        this.content = content;
        this.theme = content.theme();
        this.font = theme.font();
        this.value = content.value();
        Mark asked = value.isEditing() ? Mark.STEPPING : value.mark();
        this.mark = asked == null ? null : theme.picture(asked).orElse(null);
        this.gap = gap(font);
        this.width = Math.max(0, content.width() - markRoom());
        this.valueText = mark == null || value.isEditing() ? value.whole(theme) : "";
        this.valueWidth = font.width(valueText);
        this.nameWidth = font.width(content.name());

        Gauge gauge = content.gauge();
        int valueColumn = gauge == null ? valueWidth : valueColumn(gauge);
        this.gaugeWidth = gauge == null ? 0 : gaugeWidth(valueColumn);
        this.rightWidth = gaugeWidth + valueColumn;
        int nameRoom = rightWidth == 0 ? width : width - rightWidth - gapAfterName();
        this.joined = value.isEditing()
                ? font.width(theme.editing(value.active())) > width
                : (gauge == null && nameRoom < Math.min(nameWidth, font.width("nn")));
        this.leftWidth = joined ? width : Math.max(0, nameRoom);
    }

    /** Returns the width of a space between two words. */
    static int gap(Font font) {
        return font.width("n n") - font.width("nn");
    }

    Content content() {
        return content;
    }

    /** Returns the width that the row would like. */
    int naturalWidth() {
        return content.gauge() != null
                ? content.width()
                : nameWidth + (valueText.isEmpty() ? 0 : gapAfterName() + valueWidth) + markRoom();
    }

    /** Returns by how many dots the scrolling part is too long. */
    int overflow() {
        return value.isEditing() && !joined ? 0 : font.width(leftText()) - leftWidth;
    }

    /** Returns the part that scrolls. */
    String leftText() {
        if (!joined || valueText.isEmpty()) {
            return content.name();
        }
        return value.isEditing() ? valueText : content.name() + " " + valueText;
    }

    /** Returns how wide the name shows, or the whole line if there is no name apart. */
    int shownNameWidth() {
        return joined || nameWidth == 0 ? width : Math.min(nameWidth, leftWidth);
    }

    /** {@code underMark} says that the focus mark is going to be painted over the whole line. */
    void paint(Canvas canvas, TextScroll scroll, boolean underMark) {
        if (value.isEditing()) {
            Probe.current().allowCuts(); // The name gives way, and the line follows the part that is edited.
        }
        paintLeft(canvas.view(new Rect(0, 0, leftWidth, canvas.height())), scroll);
        if (mark != null) {
            Icons.drawInLine(canvas, mark, content.width() - mark.width(), font);
        }
        if (joined) {
            return;
        }
        Canvas line = canvas.view(new Rect(0, 0, width, canvas.height()));
        if (value.isEditing()) {
            int keepingActive = Math.min(0, width - font.width(value.throughActive(theme)));
            value.draw(line, theme, font, Math.max(width - valueWidth, keepingActive), 0);
        } else {
            CutText.drawToEnd(line, font, valueText);
        }
        Gauge gauge = content.gauge();
        if (gauge != null) {
            Canvas bar = line.view(new Rect(width - rightWidth, 0, gaugeWidth, canvas.height()));
            theme.paintBar(bar, 0, gauge.fraction(), false);
            if (underMark) {
                FocusInk.keep(bar, theme, false);
            }
        }
    }

    private void paintLeft(Canvas left, TextScroll scroll) {
        if (joined && !valueText.isEmpty() && valueWidth <= width) {
            scroll.drawFromEnd(left, font, leftText());
        } else if (joined && value.isEditing()) {
            scroll.drawUnmarked(left, font, leftText()); // The missing bracket shows that there is more.
        } else {
            scroll.draw(left, font, leftText(), theme.ellipsizes());
        }
    }

    private int markRoom() {
        return mark == null ? 0 : mark.width() + (value.isEditing() ? 2 : gapAfterName());
    }

    /** A focus mark that ends with the name must not touch what follows. */
    private int gapAfterName() {
        return theme.marksWholeRow() ? gap : theme.insets(Decoration.FOCUS).right() + 2;
    }

    /** A gauge takes what the name leaves, but at least a quarter of the row and at most half. */
    private int gaugeWidth(int valueColumn) {
        int spare = width - valueColumn - gapAfterName() - nameWidth;
        int wanted = Math.min(Math.max(0, width - valueColumn), Math.max(width / 4, Math.min(width / 2, spare)));
        return wanted - wanted % theme.cell().width();
    }

    private int valueColumn(Gauge gauge) {
        int widest = font.width(value.isEditing() ? theme.editing(gauge.widest()) : gauge.widest());
        return Math.max(widest, valueWidth) + (theme.cell().width() == 1 ? gap : 0);
    }
}
