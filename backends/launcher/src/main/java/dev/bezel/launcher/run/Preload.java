package dev.bezel.launcher.run;

import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.toggle;

import dev.bezel.display.Geometry;
import dev.bezel.state.State;
import dev.bezel.text.CharacterRom;
import dev.bezel.widget.Widget;
import dev.bezel.widget.WidgetTree;

/**
 * Paints a small menu in memory on another core, while the launcher reads its arguments and opens the panel. Most of a
 * start goes into loading classes, and the app's first picture then finds those of the toolkit ready.
 */
public final class Preload {
    private static final Thread THREAD = new Thread(Preload::paintAMenu, "bezel-preload");

    private Preload() {}

    /** Starts the work, once, unless there is no other core for it. */
    public static synchronized void start() {
        if (THREAD.getState() == Thread.State.NEW && Runtime.getRuntime().availableProcessors() > 1) {
            THREAD.setDaemon(true);
            THREAD.start();
        }
    }

    /** Call this before the app's code runs: two threads that initialize classes in different orders can deadlock. */
    public static void await() {
        try {
            THREAD.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void paintAMenu() {
        Widget menu = menu("A", number("B", State.of(0)), toggle("C", State.of(true)), menu("D"));
        try (WidgetTree tree = new WidgetTree(menu, new Geometry.Characters(20, 4, CharacterRom.ST7066_0A))) {
            tree.paint();
        }
    }
}
