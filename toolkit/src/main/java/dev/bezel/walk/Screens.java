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

    /** Returns a screen for each of the app's alarms, raised or not. Opening one does not raise it. */
    List<Named> alarms();

    /** Tells whether a key's name is one that Bezel's own screens bind in place of a soft key's. */
    boolean isPlaceholder(String key);

    /** Has Bezel's own words translated again. */
    void languageChanged();
}
