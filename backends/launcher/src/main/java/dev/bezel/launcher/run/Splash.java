package dev.bezel.launcher.run;

import dev.bezel.display.Backlight;
import dev.bezel.display.Display;
import dev.bezel.display.DisplayException;
import dev.bezel.widget.Align;
import dev.bezel.widget.Stack;
import dev.bezel.widget.Widget;
import dev.bezel.widget.WidgetTree;
import java.util.List;

/** The picture that a panel shows while its app is being constructed. */
final class Splash {
    private Splash() {}

    /** Shows a widget once, in the middle of the display and in the default theme. */
    static void show(Widget splash, Display display) {
        Widget centred = new Stack(List.of(splash)).align(Align.CENTER, Align.CENTER);
        try (WidgetTree tree = new WidgetTree(centred, display.geometry())) {
            tree.paint();
            display.light(Backlight.ON);
            display.flush(tree.picture());
        } catch (DisplayException e) {
            // The app's loop will meet the same fault, report it, and keep trying.
        }
    }
}
