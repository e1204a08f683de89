package dev.bezel.launcher.run;

import dev.bezel.UiLoop;
import dev.bezel.display.Display;

/** Shows a run's app in another process too, and takes keys from there. The UI's thread calls these in this order. */
public interface Link {
    /** Returns a display that passes its calls on to {@code local}, and what they show to the other process. */
    Display around(Display local);

    /** Starts to deliver keys to an app that has been built. */
    void start(UiLoop loop);

    /** Tells whether someone can press a key at the other end. */
    boolean isAttended();

    /** Marks the present picture as the app's last, so that a goodbye screen does not replace it in a screenshot. */
    void keepPicture();

    void close();
}
