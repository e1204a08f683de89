package dev.bezel.launcher.watch;

import dev.bezel.App;
import dev.bezel.log.UserStackFrame;
import java.util.function.Supplier;

/** One version of an app that has compiled. None of its code has run yet. */
record AppVersion(Supplier<AppLoader> loaders, String name) {
    /**
     * Makes the app with classes of its own, so that it shares no static field with an earlier one that is closed.
     *
     * @throws IllegalArgumentException with the file and the line, if its constructor fails
     */
    App create() {
        try {
            return loaders.get().create(name);
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException("The app " + name + " needs a constructor with no parameters", e);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new IllegalArgumentException(UserStackFrame.describe(e), e);
        }
    }
}
