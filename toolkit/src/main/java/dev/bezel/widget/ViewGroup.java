package dev.bezel.widget;

import dev.bezel.probe.LayoutRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * What the views of one tree of widgets share. Each view is a {@link WidgetTree}, and most trees have only one.
 *
 * <p>A widget is one object however many views show it, so its fields hold the layout of whichever view came last. A
 * view therefore lays out again before it paints or takes a key, if another has had its turn since.
 */
final class ViewGroup {
    final Widget top;
    final Surroundings surroundings;

    private final List<WidgetTree> views = new ArrayList<>();
    private final Queue<Watch<?>> changed = new ConcurrentLinkedQueue<>();
    private @Nullable WidgetTree lastLaidOut;
    private @Nullable WidgetTree working;
    private long resets;

    ViewGroup(Widget root, Surroundings surroundings) {
        this.top = new Stack(List.of(root)); // A parent, so that the root's padding and alignment apply.
        this.surroundings = surroundings;
    }

    /** Returns the open views. The first is the lead, whose focus the others follow. */
    List<WidgetTree> views() {
        return views;
    }

    void makeLead(WidgetTree view) {
        if (views.indexOf(view) != 0) {
            views.remove(view);
            views.add(0, view);
            requestLayout();
        }
    }

    /** Tells whether the widgets' fields may hold another view's layout. */
    boolean hasOtherLayoutThan(WidgetTree view) {
        return lastLaidOut != null && !lastLaidOut.equals(view);
    }

    /** Runs a view's layout or painting. */
    void runFor(WidgetTree view, Runnable work) {
        WidgetTree outer = working;
        working = view;
        lastLaidOut = view;
        try {
            work.run();
        } finally {
            working = outer;
        }
        if (LayoutRecord.isOn()) {
            LayoutRecord.noteTop(new PlacedNode(top.nodes().in(view)));
        }
    }

    /** Tells whether a view other than this one is laying out or painting just now. */
    boolean isWorkingOnOtherThan(WidgetTree view) {
        return working != null && !working.equals(view);
    }

    /**
     * Has every view laid out again. A request from within one view's layout is for that view alone, or two views could
     * keep each other busy for ever.
     */
    void requestLayout() {
        for (WidgetTree view : views) {
            if (!isWorkingOnOtherThan(view)) {
                view.invalidateLayout();
            }
        }
    }

    /** Returns how often the whole tree has been reset. */
    long resets() {
        return resets;
    }

    void reset() {
        resets++;
        requestLayout();
    }

    /** Safe from any thread. */
    void changed(Watch<?> watch) {
        changed.add(watch);
        surroundings.wake();
    }

    boolean hasChanges() {
        return !changed.isEmpty();
    }

    /** Takes in only the changes so far, since a busy thread could otherwise keep the queue full for ever. */
    void takeChanges() {
        for (int waiting = changed.size(); waiting > 0; waiting--) {
            changed.remove().refresh();
        }
    }

    /** Runs code that a user may have written, and tells whether it ended well. */
    boolean guarded(Runnable code) {
        try {
            code.run();
            return true;
        } catch (RuntimeException e) {
            surroundings.failed(e);
            return false;
        }
    }
}
