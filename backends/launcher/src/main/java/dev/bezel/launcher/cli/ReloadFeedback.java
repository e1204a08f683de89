package dev.bezel.launcher.cli;

import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.launcher.console.Console;
import dev.bezel.launcher.watch.Reloader;
import dev.bezel.log.UserStackFrame;
import java.time.Duration;
import java.util.Optional;

/** Tells the designer what is wrong with the app: in the session if there is one, and else on the console. */
record ReloadFeedback(Optional<DesignSession> session, Console console) implements Reloader.Listener {
    /** The loop has logged it already. */
    void failed(Exception failure) {
        session.ifPresent(open -> open.problem().set(Optional.of(UserStackFrame.describe(failure))));
    }

    @Override
    public void refused(String problem) {
        session.ifPresent(open -> open.news().set("Not reloaded"));
        session.ifPresentOrElse(open -> open.problem().set(Optional.of(problem)), () -> say(problem));
    }

    @Override
    public void reloaded(Duration took) {
        String news = "Reloaded in " + took.toMillis() + " ms";
        session.ifPresentOrElse(open -> open.news().set(news), () -> say(news));
    }

    @Override
    public void replacing() {
        session.ifPresent(open -> open.problem().set(Optional.empty()));
    }

    private void say(String line) {
        console.err().println(line);
        console.err().flush();
    }
}
