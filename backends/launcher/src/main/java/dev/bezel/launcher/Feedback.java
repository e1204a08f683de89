package dev.bezel.launcher;

import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.launcher.watch.Reloader;
import dev.bezel.launcher.watch.UserStackFrame;
import java.time.Duration;
import java.util.Optional;

/** Tells the designer what is wrong with the app: in the studio if there is one, and else on the console. */
record Feedback(Optional<DesignSession> studio, Console console) implements Reloader.Listener {
    /** The loop has logged it already. */
    void failed(Exception failure) {
        studio.ifPresent(open -> open.problem().set(Optional.of(UserStackFrame.describe(failure))));
    }

    @Override
    public void refused(String problem) {
        studio.ifPresent(open -> open.news().set("Not reloaded"));
        studio.ifPresentOrElse(open -> open.problem().set(Optional.of(problem)), () -> say(problem));
    }

    @Override
    public void reloaded(Duration took) {
        String news = "Reloaded in " + took.toMillis() + " ms";
        studio.ifPresentOrElse(open -> open.news().set(news), () -> say(news));
    }

    @Override
    public void replacing() {
        studio.ifPresent(open -> open.problem().set(Optional.empty()));
    }

    private void say(String line) {
        console.err().println(line);
        console.err().flush();
    }
}
