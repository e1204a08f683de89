package dev.bezel.widget;

import dev.bezel.input.KeyEvent;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A widget's part in the focus. Each container remembers which of its children has it, even while hidden, and the focus
 * is the path that those choices make from the root.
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
        int index =
                named != null ? children.indexOf(named.node()) : chosen == null ? -1 : children.indexOf(chosen.node);
        if (named == null && (index < 0 || !child(index).reachable)) {
            int from = Math.min(chosenIndex, children.size());
            index = nextReachable(from - 1, 1);
            index = index >= 0 ? index : nextReachable(from, -1);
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
    void spread(boolean hasFocus) {
        boolean isEnd = chosen == null || !chosen.reachable;
        boolean nowMarked = hasFocus && isEnd && widget.focus() == Focus.MARKED;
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
                || widget.runKeyAction(event.key());
    }

    void hidden() {
        focused = false;
        marked = false;
    }

    void forget() {
        chosen = null;
        chosenIndex = 0;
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
        chosen = next;
        chosenIndex = index;
        if (!next.dictated) {
            next.chooseNext(direction > 0 ? -1 : next.node.children().size(), direction);
        }
        node.relayout();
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
