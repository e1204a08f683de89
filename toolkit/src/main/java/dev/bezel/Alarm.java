package dev.bezel;

import dev.bezel.state.Value;
import dev.bezel.widget.Widget;
import java.util.Objects;
import java.util.Optional;

/**
 * Something that the person at the panel must see, for {@link Ui#alarm(Alarm)}. Immutable.
 *
 * <pre>{@code
 * ui.alarm(Alarm.of("Filament out").when(filamentOut));       // Stays until it is acknowledged.
 * ui.alarm(Alarm.of("Door open").during(doorOpen));           // Stays until the door is shut.
 * ui.alarm(Alarm.of("THERMAL RUNAWAY").severity(FATAL));      // Stays.
 * }</pre>
 */
public final class Alarm {
    /** Which of several alarms shows first: the most severe, and of equally severe ones the oldest. */
    public enum Severity {
        /** Worth knowing. */
        NOTICE,
        /** Needs attention. This is the default. */
        WARNING,
        /** Needs attention now. */
        CRITICAL,
        /** The appliance has stopped. Nothing ends this alarm, and it stays on the display when the app ends. */
        FATAL
    }

    /** Of these two, one is present. */
    final Optional<Value<String>> text;

    final Optional<Widget> widget;
    final Severity severity;
    final Optional<Value<Boolean>> condition;
    final Runnable onAcknowledge;
    private final boolean endsWithCondition;

    private Alarm(
            Optional<Value<String>> text,
            Optional<Widget> widget,
            Severity severity,
            Optional<Value<Boolean>> condition,
            boolean endsWithCondition,
            Runnable onAcknowledge) {
        this.text = text;
        this.widget = widget;
        this.severity = Objects.requireNonNull(severity, "A severity cannot be null");
        this.condition = condition;
        this.endsWithCondition = endsWithCondition;
        this.onAcknowledge = Objects.requireNonNull(onAcknowledge, "An action cannot be null");
    }

    /** Returns a warning that shows at once, and stays until it is acknowledged with its OK button. */
    public static Alarm of(String text) {
        return of(Value.of(text));
    }

    /** As {@link #of(String)}, with a text that can change. */
    public static Alarm of(Value<String> text) {
        return new Alarm(Optional.of(text), Optional.empty(), Severity.WARNING, Optional.empty(), false, () -> {});
    }

    /**
     * As {@link #of(String)}, with a screen of your own. It gets the keys, and a select that it ignores acknowledges.
     */
    public static Alarm of(Widget screen) {
        return new Alarm(Optional.empty(), Optional.of(screen), Severity.WARNING, Optional.empty(), false, () -> {});
    }

    /** Returns this alarm with another severity. */
    public Alarm severity(Severity level) {
        return new Alarm(text, widget, level, condition, endsWithCondition, onAcknowledge);
    }

    /**
     * Returns an alarm that is raised each time {@code raised} becomes true, however briefly, and then stays until it
     * is acknowledged. It replaces an earlier {@code when} or {@code during}.
     */
    public Alarm when(Value<Boolean> raised) {
        return new Alarm(text, widget, severity, Optional.of(raised), false, onAcknowledge);
    }

    /**
     * Returns an alarm that shows whenever {@code active} is true, and for just as long. It cannot be acknowledged. It
     * replaces an earlier {@code when} or {@code during}.
     */
    public Alarm during(Value<Boolean> active) {
        return new Alarm(text, widget, severity, Optional.of(active), true, onAcknowledge);
    }

    /** Returns an alarm that runs {@code action}, on the UI's thread, each time it is acknowledged. */
    public Alarm onAcknowledge(Runnable action) {
        return new Alarm(text, widget, severity, condition, endsWithCondition, action);
    }

    /**
     * Tells whether both say the same just now, and begin and end alike. A text that cannot be read equals no other.
     */
    boolean isSameAs(Alarm other) {
        try {
            return condition.equals(other.condition)
                    && endsWithCondition == other.endsWithCondition
                    && widget.equals(other.widget)
                    && (text.equals(other.text) || text.map(Value::get).equals(other.text.map(Value::get)));
        } catch (RuntimeException reportedWhenItIsShown) {
            return false;
        }
    }

    boolean isFatal() {
        return severity == Severity.FATAL;
    }

    boolean endsWithCondition() {
        return endsWithCondition && !isFatal();
    }

    boolean canBeAcknowledged() {
        return !endsWithCondition && !isFatal();
    }
}
