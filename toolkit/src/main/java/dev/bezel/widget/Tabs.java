package dev.bezel.widget;

import dev.bezel.canvas.Insets;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.input.NamedKey;
import dev.bezel.probe.LayoutRecord;
import dev.bezel.probe.Part;
import dev.bezel.probe.Parts;
import dev.bezel.probe.Probe;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Pages of which one shows at a time, under a strip of their names.
 *
 * <p>While the strip has the focus, up and down change the tab, and select goes into its page. Back, or up from the
 * page's top, returns to the strip. Left and right change the tab from anywhere, except during an edit.
 */
public final class Tabs extends Widget {
    private final List<Tab> tabs = new ArrayList<>();
    private final State<Integer> selected = State.of(0);
    private final TabStrip strip = new TabStrip();
    private List<Tab> visible = List.of();
    private int place;
    private boolean inPage;

    /** The tab that a walk looks at, or -1. It does not set {@link #selected}, which the app may act on. */
    private int previewed = -1;

    private record Tab(Value<String> name, Widget page) {}

    /** Makes tabs without pages. */
    public Tabs() {}

    /** Adds a tab. If its page is {@linkplain #visibleWhen hidden}, so is its name. */
    public Tabs tab(String name, Widget page) {
        return tab(Value.of(name), page);
    }

    /** As {@link #tab(String, Widget)}, with a name that can change. */
    public Tabs tab(Value<String> name, Widget page) {
        tabs.add(new Tab(name, Objects.requireNonNull(page, "A tab needs a page")));
        relayout();
        return this;
    }

    /**
     * Returns the index of the chosen tab, from 0, to follow or to set. If that tab is hidden, the one before it shows.
     */
    public State<Integer> selected() {
        return selected;
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void layout(Layout layout) {
        previewed = Probe.isOn() ? previewed : -1;
        int wanted = previewed < 0 ? layout.read(selected, 0) : previewed;
        visible = tabs.stream().filter(tab -> layout.shows(tab.page())).toList();
        if (visible.isEmpty()) {
            return;
        }
        place = Math.max(
                0,
                (int) visible.stream()
                                .filter(tab -> tabs.indexOf(tab) <= wanted)
                                .count()
                        - 1);
        strip.show(visible.stream().map(tab -> layout.read(tab.name(), FAILED)).toList(), place);

        if (LayoutRecord.isOn()) {
            LayoutRecord.noteParts(this, this::parts);
        }
        Widget page = visible.get(place).page();
        Rect all = Rect.of(layout.size());
        int top = layout.measure(strip, all.size()).height();
        if (all.height() - top >= layout.theme().font().height()) {
            layout.place(strip, new Rect(0, 0, all.width(), top));
            layout.place(page, new Insets(0, top + (layout.cell().height() == 1 ? 1 : 0), 0, 0).inside(all));
            layout.focus(inPage ? page : strip);
        } else { // A single line shows whichever has the focus.
            layout.place(inPage ? page : strip, all);
            layout.focus(inPage ? page : strip);
        }
    }

    @Override
    protected Focus focus() {
        return Focus.UNMARKED;
    }

    @Override
    protected boolean handle(KeyEvent event) {
        if (visible.isEmpty()) {
            return false;
        }
        boolean changesLevel = inPage
                ? event.is(Key.BACK) || (event.move() < 0 && event.burst().isZero())
                : event.is(Key.SELECT) && canEnter();
        if (changesLevel) {
            inPage = !inPage;
            relayout();
            return true;
        }
        return !inPage && step(event.move());
    }

    @Override
    protected boolean handle(NamedKey key) {
        Node lead = nodes().inLead();
        boolean editing = lead != null && lead.focus().offer(widget -> widget.editInProgress() != EditInProgress.NONE);
        return !editing && step(key.equals(NamedKey.LEFT) ? -1 : key.equals(NamedKey.RIGHT) ? 1 : 0);
    }

    @Override
    protected void reset() {
        inPage = false;
        selected.set(0);
    }

    private Parts parts() {
        List<Part> parts = new ArrayList<>();
        for (Tab tab : tabs) {
            int index = parts.size();
            parts.add(Part.of(tab.name().get(), visible.contains(tab) ? Part.Kind.PAGE : Part.Kind.HIDDEN, tab.page())
                    .shownBy(() -> showTab(index))
                    .openedBy(() -> {
                        inPage = canEnter();
                        relayout();
                    }));
        }
        return new Parts("", parts, tabs.indexOf(visible.get(place)), inPage, false);
    }

    private void showTab(int index) {
        inPage = false;
        previewed = index;
        if (!Probe.isOn()) {
            selected.set(index);
        }
        relayout();
    }

    /** A page with nothing to focus is not entered, unless that is the only way to see it. */
    private boolean canEnter() {
        Node page = visible.get(place).page().nodes().inLead();
        return page == null || page.focus().isReachable();
    }

    private boolean step(int direction) {
        int next = place + direction;
        if (direction == 0 || next < 0 || next >= visible.size()) {
            return false;
        }
        inPage = false;
        selected.set(tabs.indexOf(visible.get(next)));
        return true;
    }
}
