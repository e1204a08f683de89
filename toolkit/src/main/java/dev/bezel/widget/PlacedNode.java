package dev.bezel.widget;

import dev.bezel.input.Control;
import dev.bezel.probe.Placed;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** A node, as a walk through the app sees it. */
record PlacedNode(Node node) implements Placed {
    @Override
    public Object widget() {
        return node.widget();
    }

    @Override
    public List<Placed> children() {
        return node.children().stream().<Placed>map(PlacedNode::new).toList();
    }

    @Override
    public boolean hasRoom() {
        return !node.visible().isEmpty();
    }

    @Override
    public boolean takesFocus() {
        return node.widget().focus() != Focus.NONE;
    }

    @Override
    public boolean isFocusable() {
        return node.focus().isReachable();
    }

    @Override
    public int chosen() {
        Widget chosen = node.focus().chosenWidget();
        return chosen == null ? -1 : node.children().indexOf(chosen.nodes().in(node.view()));
    }

    @Override
    public void choose(int child) {
        if (child < node.children().size() && child != chosen()) {
            node.focus().choose(child);
        }
    }

    @Override
    public boolean fixesFocus() {
        return dictatesFocus()
                && boundKeys().isEmpty()
                && !handlesKeys(node.widget().getClass());
    }

    @Override
    public boolean dictatesFocus() {
        return node.focus().isDictated();
    }

    @Override
    public List<String> boundKeys() {
        return node.widget()
                .boundActions()
                .controls()
                .map(Control::id)
                .distinct()
                .toList();
    }

    @Override
    public void takeLead() {
        node.view().group().makeLead(node.view());
    }

    /** Pressing a key to find out could run an action. */
    private static boolean handlesKeys(Class<?> type) {
        return !type.equals(Widget.class)
                && (Arrays.stream(type.getDeclaredMethods())
                                .anyMatch(method -> method.getName().equals("handle"))
                        || handlesKeys(Objects.requireNonNull(type.getSuperclass())));
    }
}
