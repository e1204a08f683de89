package dev.bezel.menu;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.paint.CutText;
import dev.bezel.paint.FocusInk;
import dev.bezel.paint.TextScroll;
import dev.bezel.text.Font;
import dev.bezel.theme.Theme;
import org.jspecify.annotations.Nullable;

/**
 * A menu row in a given width: a name at the left, and at the right a value, perhaps after a gauge.
 *
 * <p>The name gives way first, and is the part that scrolls. If not even two letters of it would be left, name and
 * value become one line that rests on the value and scrolls to the name. During an edit only the value counts, and
 * it scrolls only if the part being edited does not fit.
 */
record ItemLine(
        Theme theme,
        int width,
        String name,
        ItemText value,
        @Nullable Gauge gauge) {
    /** A slider's bar, and the widest text that its value can have. */
    record Gauge(double fraction, String widest) {}

    /** Returns the width that the row would like. */
    int naturalWidth() {
        return gauge != null
                ? width
                : font().width(name) + (valueText().isEmpty() ? 0 : gap() + font().width(valueText()));
    }

    /** Returns by how many dots the scrolling part is too long. */
    int overflow() {
        return value.isEditing() && !isJoined() ? 0 : font().width(leftText()) - leftWidth();
    }

    void paint(Canvas canvas, TextScroll scroll, boolean focused) {
        boolean restsOnValue = isJoined() && !valueText().isEmpty() && font().width(valueText()) <= width;
        Canvas left = canvas.view(new Rect(0, 0, leftWidth(), canvas.height()));
        if (restsOnValue) {
            scroll.drawFromEnd(left, font(), leftText());
        } else if (isJoined() && value.isEditing()) {
            scroll.drawUnmarked(left, font(), leftText()); // The missing bracket shows that there is more.
        } else {
            scroll.draw(left, font(), leftText(), theme.ellipsizes());
        }
        if (isJoined()) {
            return;
        }
        if (value.isEditing()) {
            int keepingActive = Math.min(0, width - font().width(value.throughActive(theme)));
            font().draw(canvas, valueText(), Math.max(width - font().width(valueText()), keepingActive), 0, Ink.SET);
        } else {
            CutText.drawToEnd(canvas, font(), valueText());
        }
        if (gauge != null) {
            Rect bar = new Rect(width - rightWidth(), 0, gaugeWidth(gauge), canvas.height());
            theme.paintBar(canvas.view(bar), 0, gauge.fraction(), false);
            if (focused) {
                FocusInk.keep(canvas.view(bar), theme, false);
            }
        }
    }

    private boolean isJoined() {
        int least = Math.min(font().width(name), font().width("nn"));
        return value.isEditing()
                ? font().width(theme.editing(value.active())) > width
                : (gauge == null && nameRoom() < least);
    }

    /** Returns the part that scrolls. */
    String leftText() {
        if (!isJoined() || valueText().isEmpty()) {
            return name;
        }
        return value.isEditing() ? valueText() : name + " " + valueText();
    }

    private int leftWidth() {
        return isJoined() ? width : Math.max(0, nameRoom());
    }

    private int nameRoom() {
        return rightWidth() == 0 ? width : width - rightWidth() - gap();
    }

    private int rightWidth() {
        return gauge == null ? font().width(valueText()) : gaugeWidth(gauge) + valueColumn(gauge);
    }

    /** A gauge takes what the name leaves, but at least a quarter of the row and at most half. */
    private int gaugeWidth(Gauge shown) {
        int spare = width - valueColumn(shown) - gap() - font().width(name);
        int wanted = Math.min(Math.max(0, width - valueColumn(shown)), Math.max(width / 4, Math.min(width / 2, spare)));
        return wanted - wanted % theme.cell().width();
    }

    private int valueColumn(Gauge shown) {
        int widest = font().width(value.isEditing() ? theme.editing(shown.widest()) : shown.widest());
        return Math.max(widest, font().width(valueText())) + (theme.cell().width() == 1 ? gap() : 0);
    }

    private int gap() {
        return gap(font());
    }

    /** Returns the width of a space between two words. */
    static int gap(Font font) {
        return font.width("n n") - font.width("nn");
    }

    private String valueText() {
        return value.whole(theme);
    }

    private Font font() {
        return theme.font();
    }
}
