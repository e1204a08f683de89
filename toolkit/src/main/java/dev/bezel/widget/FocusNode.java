package dev.bezel.widget;

import dev.bezel.input.KeyEvent;
import dev.bezel.input.Knob;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A widget's part in the focus. Each container remembers which of its children has it, even while hidden, and the focus
 * is the path that those choices make from the root. In a view that is not the lead, it makes the lead's choice.
 */
final class FocusNode {
    private final Widget widget;
    private final Node node;
    private @Nullable FocusNode chosen;
    /** Where among the children the chosen one was, to find its neighbour if it goes. */
    private int chosenIndex;
    /** Whether the widget's layout names the child, so that keys do not move the choice. */
    private boolean dictated;

    private boolean reachable;
    private boolean focused;
    private boolean marked;

    FocusNode(Widget widget, Node node) {
        this.widget = widget;
        this.node = node;
    }

    /** Tells whether this widget or one inside it takes the focus. */
    boolean isReachable() {
        return reachable;
    }

    @Nullable
    Widget chosenWidget() {
        return chosen == null ? null : chosen.widget;
    }

    boolean isDictated() {
        return dictated;
    }

    boolean isFocused() {
        return focused;
    }

    boolean isMarked() {
        return marked;
    }

    /** Settles the choice, once the children are laid out. */
    void laidOut(@Nullable Widget named) {
        dictated = named != null;
        List<Node> children = node.children();
        int index = named != null ? indexOf(named) : indexFollowingLead();
        if (named == null && index < 0) {
            index = chosen == null ? -1 : children.indexOf(chosen.node);
            index = index >= 0 && child(index).reachable ? index : nearestReachable();
        }
        FocusNode latest = index < 0 ? null : child(index);
        if (!dictated && !Objects.equals(latest, chosen)) {
            node.relayout(); // A container may have to scroll to it.
        }
        chosen = latest;
        chosenIndex = Math.max(0, index);
        reachable = widget.focus() != Focus.NONE || (chosen != null && chosen.reachable);
    }

    /** Passes the focus down the path. Everything inside the widget at its end has the focus too. */
    void spread(boolean onPath) {
        boolean isEnd = chosen == null || !chosen.reachable;
        FocusNode lead = inLead();
        boolean hasFocus = lead != null ? lead.focused : onPath;
        boolean nowMarked = lead != null ? lead.marked : hasFocus && isEnd && widget.focus() == Focus.MARKED;
        if (nowMarked != marked) {
            node.repaint();
        } else if (hasFocus != focused) {
            node.relayout();
        }
        focused = hasFocus;
        marked = nowMarked;
        for (Node child : node.children()) {
            boolean inside = isEnd && !dictated;
            child.focus().spread(hasFocus && (inside || child.focus().equals(chosen)));
        }
    }

    /** Offers a key along the path, then to the children that never take the focus, then to the widget itself. */
    boolean press(KeyEvent event) {
        if (!node.isEnabled()) {
            return false;
        }
        if (chosen != null && chosen.press(event)) {
            return true;
        }
        return (!dictated && (move(event.move()) || pressOthers(event)))
                || widget.handle(event)
                || (event.knob() && widget.boundActions().turn(Knob.MAIN, event.move()))
                || widget.boundActions().tap(event.key());
    }

    /** Asks the enabled widgets in the order in which they get a key, until one says yes. */
    boolean offer(Predicate<Widget> takes) {
        if (!node.isEnabled()) {
            return false;
        }
        if (chosen != null && chosen.offer(takes)) {
            return true;
        }
        for (int i = dictated ? -1 : node.children().size() - 1; i >= 0; i--) {
            if (!child(i).reachable && !child(i).equals(chosen) && child(i).offer(takes)) {
                return true;
            }
        }
        return takes.test(widget);
    }

    void hidden() {
        focused = false;
        marked = false;
    }

    void forget() {
        chosen = null;
        chosenIndex = 0;
    }

    /** Returns the same widget's part in the lead view, if this is another view and that one shows it too. */
    private @Nullable FocusNode inLead() {
        Node lead = widget.nodes().inLead();
        return lead == null || lead.equals(node) ? null : lead.focus();
    }

    /** Returns the child that stands for the lead view's choice, or -1 if there is no such choice. */
    private int indexFollowingLead() {
        FocusNode lead = inLead();
        if (lead == null || lead.chosen == null) {
            return -1;
        }
        int same = indexOf(lead.chosen.widget);
        return same >= 0 ? same : indexLeadingTo(counterpartOfFocusIn(lead));
    }

    /**
     * The two views show different children, as {@link Adaptive} does. The focus then goes to the same widget if both
     * have it, or else to one of the same name, or else to the one that is as many steps from the first.
     */
    private @Nullable FocusNode counterpartOfFocusIn(FocusNode lead) {
        List<FocusNode> theirs = lead.stopsInside().toList();
        List<FocusNode> ours = stopsInside().toList();
        FocusNode end = lead;
        while (end.chosen != null && !theirs.contains(end)) {
            end = end.chosen;
        }
        Widget wanted = end.widget;
        return Stream.of(
                        ours.stream().filter(stop -> stop.widget.equals(wanted)),
                        ours.stream().filter(stop -> stop.widget.toString().equals(wanted.toString())),
                        ours.stream().skip(Math.max(0, Math.min(theirs.indexOf(end), ours.size() - 1))))
                .flatMap(candidates -> candidates)
                .findFirst()
                .orElse(null);
    }

    /** Returns the widgets inside this one that up and down stop on, in their order. */
    private Stream<FocusNode> stopsInside() {
        return node.children().stream()
                .map(Node::focus)
                .filter(child -> child.reachable)
                .flatMap(child ->
                        child.dictated || child.widget.focus() != Focus.NONE ? Stream.of(child) : child.stopsInside());
    }

    /** Makes the choices below this one lead to {@code stop}, and returns the child that it is in, or -1. */
    private int indexLeadingTo(@Nullable FocusNode stop) {
        for (int i = 0; stop != null && i < node.children().size(); i++) {
            FocusNode child = child(i);
            int inner = child.equals(stop) ? -1 : child.indexLeadingTo(stop);
            if (inner >= 0 && !child.child(inner).equals(child.chosen)) {
                child.choose(inner);
            }
            if (inner >= 0 || child.equals(stop)) {
                return i;
            }
        }
        return -1;
    }

    private int indexOf(Widget child) {
        for (int i = 0; i < node.children().size(); i++) {
            if (child(i).widget.equals(child)) {
                return i;
            }
        }
        return -1;
    }

    /** Returns the reachable child that is nearest to where the chosen one was, or -1. */
    private int nearestReachable() {
        int from = Math.min(chosenIndex, node.children().size());
        int after = nextReachable(from - 1, 1);
        return after >= 0 ? after : nextReachable(from, -1);
    }

    void choose(int index) {
        chosen = child(index);
        chosenIndex = index;
        node.relayout();
    }

    private boolean pressOthers(KeyEvent event) {
        for (int i = node.children().size() - 1; i >= 0; i--) {
            if (!child(i).reachable && child(i).press(event)) {
                return true;
            }
        }
        return false;
    }

    private boolean move(int direction) {
        return direction != 0 && chosen != null && chooseNext(chosenIndex, direction);
    }

    /** Chooses the next reachable child after {@code from}, and in it the nearest widget. */
    private boolean chooseNext(int from, int direction) {
        int index = nextReachable(from, direction);
        if (index < 0) {
            return false;
        }
        FocusNode next = child(index);
        choose(index);
        if (!next.dictated) {
            next.chooseNext(direction > 0 ? -1 : next.node.children().size(), direction);
        }
        return true;
    }

    private int nextReachable(int from, int direction) {
        for (int i = from + direction; i >= 0 && i < node.children().size(); i += direction) {
            if (child(i).reachable) {
                return i;
            }
        }
        return -1;
    }

    private FocusNode child(int index) {
        return node.children().get(index).focus();
    }
}
