package dev.bezel;

import dev.bezel.state.Value;
import dev.bezel.widget.Widget;
import java.util.Optional;

/**
 * An entry of the {@link ScreenStack}.
 *
 * @param text what a message says, so that an equal one is not stacked on it
 * @param onClosed runs when the screen has left the stack, or could not be put on it
 */
record Screen(Widget widget, Kind kind, Optional<Value<String>> text, Runnable onClosed) {
    enum Kind {
        PAGE,
        /** It lies over the screen before it. */
        QUESTION,
        /** It lies over the screen before it too, and stays until someone has seen it. */
        MESSAGE,
        /** A page that shows work under way, so the idle time-out and going home leave it open. */
        PROGRESS
    }

    static Screen page(Widget widget) {
        return new Screen(widget, Kind.PAGE, Optional.empty(), () -> {});
    }

    static Screen question(Widget widget, Runnable onClosed) {
        return new Screen(widget, Kind.QUESTION, Optional.empty(), onClosed);
    }

    static Screen message(Widget widget, Value<String> text) {
        return new Screen(widget, Kind.MESSAGE, Optional.of(text), () -> {});
    }

    static Screen progress(Widget widget, Runnable onClosed) {
        return new Screen(widget, Kind.PROGRESS, Optional.empty(), onClosed);
    }

    boolean isDialog() {
        return kind == Kind.QUESTION || kind == Kind.MESSAGE;
    }

    boolean closesOnTheWayHome() {
        return kind == Kind.PAGE || kind == Kind.QUESTION;
    }
}
