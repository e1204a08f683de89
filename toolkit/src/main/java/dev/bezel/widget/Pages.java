package dev.bezel.widget;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.probe.LayoutRecord;
import dev.bezel.probe.Part;
import dev.bezel.probe.Parts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Widgets of which one shows at a time. Up and down turn the page, once the page itself has no use for them, and back
 * returns to the first.
 */
public final class Pages extends Widget {
    private final List<Widget> pages;
    private List<Widget> visible = List.of();
    private @Nullable Widget current;

    /** Makes pages, of which the first shows. */
    public Pages(List<? extends Widget> pages) {
        this.pages = List.copyOf(pages);
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void layout(Layout layout) {
        visible = pages.stream().filter(layout::shows).toList();
        if (visible.isEmpty()) {
            return;
        }
        int index = current == null ? 0 : Math.max(0, visible.indexOf(current));
        current = visible.get(index);
        if (LayoutRecord.isOn()) {
            LayoutRecord.noteParts(this, this::parts);
        }
        Size size = layout.size();
        int width = size.width() - (visible.size() > 1 ? layout.theme().scrollBarWidth() : 0);
        layout.place(current, new Rect(0, 0, width, size.height()));
        layout.focus(current);
        ScrollIndicator scrollBar = ScrollIndicator.in(layout);
        scrollBar.show(index, 1, visible.size());
        layout.place(scrollBar, new Rect(width, 0, size.width() - width, size.height()));
    }

    @Override
    protected Focus focus() {
        return Focus.UNMARKED;
    }

    @Override
    protected boolean handle(KeyEvent event) {
        int index = current == null ? -1 : visible.indexOf(current);
        int next = event.is(Key.BACK) ? 0 : index + event.move();
        if (index < 0 || next == index || next < 0 || next >= visible.size()) {
            return false;
        }
        current = visible.get(next);
        relayout();
        return true;
    }

    @Override
    protected void reset() {
        current = null;
    }

    private Parts parts() {
        List<Part> parts = new ArrayList<>();
        for (Widget page : pages) {
            Part.Kind kind = visible.contains(page) ? Part.Kind.PAGE : Part.Kind.HIDDEN;
            parts.add(Part.of("Page " + (parts.size() + 1), kind, page).shownBy(() -> {
                current = page;
                relayout();
            }));
        }
        return new Parts("", parts, current == null ? -1 : pages.indexOf(current), true, false);
    }
}
