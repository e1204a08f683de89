package dev.bezel.walk;

import dev.bezel.canvas.Bitmap;
import dev.bezel.widget.Widget;
import java.util.List;
import java.util.function.Supplier;

/** What a walk needs of a running app, on the display that keys go through. */
public interface Screens {
    /** A screen that no menu leads to by itself. */
    record Named(String name, Supplier<? extends Widget> screen) {}

    /** Lays everything out again, whether it has changed or not. */
    void layOut();

    /** Has the next painting cover the whole display. */
    void repaintAll();

    /** Paints what has changed, and returns the live picture. */
    Bitmap paint();

    /** Returns the open screens, from the first to the current one. */
    List<Widget> stack();

    void open(Widget screen);

    /** Closes the current screen without resetting it. */
    void closeTop();

    List<Named> named();

    /** Has Bezel's own words translated again. */
    void languageChanged();
}
