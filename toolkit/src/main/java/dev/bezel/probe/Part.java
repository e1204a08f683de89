package dev.bezel.probe;

import java.util.List;
import java.util.function.Supplier;

/**
 * A place on a screen that keys can get to, such as a row or a tab, with the means to go there without keys. None of
 * those means runs an action of the app's or sets one of its states.
 *
 * @param widget what stands for the part; for a submenu or a page, what it opens; for a named screen, its name
 * @param show puts the focus on the part, which brings it into view
 * @param open does what select would, if the part {@link #opens}
 * @param samples gives the other looks of the part that are worth checking. Each shows one until the next runs, and
 *     the last returns to the true one.
 */
public record Part(
        String name, Kind kind, Object widget, Runnable show, Runnable open, Supplier<List<Runnable>> samples) {
    /** What select does on a part, or why the focus cannot go there. */
    public enum Kind {
        PLAIN,
        /** A row that holds other widgets. */
        GROUP,
        /** Select runs the app's code. */
        ACTION,
        /** It opens a widget inside the screen, as a submenu does. */
        INNER,
        /** It is a widget inside the screen that shows as soon as it has the focus, as a tab is. */
        PAGE,
        /** It opens a screen over this one, as a wizard or a keyboard does. */
        SCREEN,
        /** It opens a screen that the app has named, in place of the action that would. */
        NAMED,
        /** It stands for rows that have yet to be loaded. */
        LOADING,
        /** It would open something if it were enabled. */
        DISABLED,
        HIDDEN,
        /** Its container gives the focus to another, and may or may not have a key that changes that. */
        UNFOCUSED,
        /** It is there, but no key takes the focus to it. */
        UNREACHABLE
    }

    public static Part of(String name, Kind kind, Object widget) {
        return new Part(name, kind, widget, () -> {}, () -> {}, List::of);
    }

    /** Returns this part with something more to do before it is shown. */
    public Part shownBy(Runnable first) {
        Runnable both = () -> {
            first.run();
            show.run();
        };
        return new Part(name, kind, widget, both, open, samples);
    }

    public Part openedBy(Runnable action) {
        return new Part(name, kind, widget, show, action, samples);
    }

    public Part withSamples(Supplier<List<Runnable>> looks) {
        return new Part(name, kind, widget, show, open, looks);
    }

    public Part as(Kind other) {
        return new Part(name, other, widget, show, open, samples);
    }

    /** Tells whether this is no part of the screen itself, but an alarm or one that the app has named. */
    public boolean isNamedScreen() {
        return widget instanceof String;
    }

    public boolean canBeShown() {
        return !isNamedScreen() && kind != Kind.HIDDEN && kind != Kind.UNFOCUSED && kind != Kind.UNREACHABLE;
    }

    public boolean opens() {
        return kind == Kind.INNER || kind == Kind.PAGE || opensScreen();
    }

    public boolean opensScreen() {
        return kind == Kind.SCREEN || kind == Kind.NAMED;
    }
}
