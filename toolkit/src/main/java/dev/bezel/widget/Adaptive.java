package dev.bezel.widget;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.text.Font;

/** One of two widgets, by how much room there is. It lets one screen suit a 16x2 and a 240x64 without naming either. */
public final class Adaptive extends Widget {
    private final int characters;
    private final int lines;
    private final Widget roomy;
    private final Widget cramped;

    /** Shows {@code roomy} where that many digits across and lines of text down would fit, and else {@code cramped}. */
    public Adaptive(int characters, int lines, Widget roomy, Widget cramped) {
        this.characters = Math.max(0, characters);
        this.lines = lines;
        this.roomy = roomy;
        this.cramped = cramped;
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void layout(Layout layout) {
        Font font = layout.theme().font();
        boolean fits = font.width("0".repeat(characters)) <= layout.size().width()
                && (long) lines * font.height() <= layout.size().height();
        layout.place(fits ? roomy : cramped, Rect.of(layout.size()));
    }
}
