package dev.bezel.widget;

import dev.bezel.canvas.Rect;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import dev.bezel.text.Translations;
import dev.bezel.text.Word;
import java.time.Duration;
import java.util.Locale;

/**
 * What a tree of widgets needs from the loop that runs it. The defaults suit a tree that is only painted. All but
 * {@link #wake} and {@link #post} are called on the tree's thread.
 */
public interface Surroundings {
    /** Called when a shown value changes, on the thread that changed it. */
    default void wake() {}

    /** Returns the nanoseconds on a clock that only moves forward. */
    default long nanos() {
        return 0;
    }

    /** Runs {@code action} on the tree's thread after {@code delay}. */
    default Subscription after(Duration delay, Runnable action) {
        return () -> {};
    }

    /** Returns one of Bezel's own words in the current language. */
    default String word(Word word) {
        return Translations.builtIn(Value.of(Locale.ENGLISH)).get(word.key());
    }

    /** Deals with an exception from a widget or from a value that one shows. If it returns, the tree goes on. */
    default void failed(RuntimeException failure) {
        throw failure;
    }

    /** Tells whether a dot that is on looks lighter than one that is off, on the display that shows {@code view}. */
    default boolean hasLightInk(WidgetTree view) {
        return false;
    }

    /** Returns how many screens are open over the first, not counting dialogs. */
    default int depth() {
        return 0;
    }

    /** Tells whether the widgets are being reset just now because nobody has touched the panel for a while. */
    default boolean isTimingOut() {
        return false;
    }

    /** Called when what an area of a view's display shows has {@linkplain Layout#moved moved}. */
    default void moved(WidgetTree view, Rect area, int right, int down) {}

    /** Opens a screen over the current one, as a text's keyboard does. */
    default void open(Widget screen) {}

    /** Closes a screen that was {@linkplain #open opened}. */
    default void close(Widget screen) {}

    /** Sounds the error beep for an input that was not taken, and shows the reason in a toast unless it is empty. */
    default void refuse(String reason) {}

    /** Runs {@code action} soon, on the tree's thread. Safe from any thread. */
    default void post(Runnable action) {}

    /** Closes the current screen. */
    default void goBack() {}
}
