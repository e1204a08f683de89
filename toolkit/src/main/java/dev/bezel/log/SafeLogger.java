package dev.bezel.log;

import java.text.MessageFormat;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** The logger for all of Bezel. It passes each message and exception through {@link SafeText}. */
public final class SafeLogger implements System.Logger {
    private final System.Logger target;

    private SafeLogger(System.Logger target) {
        this.target = target;
    }

    /** Returns the logger that is named after a class. */
    public static System.Logger of(Class<?> source) {
        return new SafeLogger(System.getLogger(source.getName()));
    }

    @Override
    public String getName() {
        return target.getName();
    }

    @Override
    public boolean isLoggable(Level level) {
        return target.isLoggable(level);
    }

    @Override
    public void log(Level level, @Nullable ResourceBundle bundle, String message, @Nullable Throwable thrown) {
        target.log(level, bundle, SafeText.of(message), thrown == null ? null : SafeText.of(thrown));
    }

    @Override
    public void log(Level level, @Nullable ResourceBundle bundle, String format, Object @Nullable ... parameters) {
        boolean plain = parameters == null || parameters.length == 0;
        target.log(level, SafeText.of(plain ? format : MessageFormat.format(format, parameters)));
    }
}
