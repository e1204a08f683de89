package dev.bezel.launcher.cli;

import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.launcher.console.Console;
import dev.bezel.launcher.watch.Reloader;
import dev.bezel.log.UserStackFrame;
import java.time.Duration;
import java.util.Optional;

/** Tells the designer what is wrong with the app: in the session if there is one, and else on the console. */
final class ReloadFeedback implements Reloader.Listener {
    private final Optional<DesignSession> session;
    private final Console console;
    private volatile String stall = "";

    ReloadFeedback(Optional<DesignSession> session, Console console) {
        this.session = session;
        this.console = console;
    }

    /** The loop has logged it already. */
    void failed(Exception failure) {
        session.ifPresent(open -> open.problem().set(Optional.of(UserStackFrame.describe(failure))));
    }

    @Override
    public void refused(String problem) {
        session.ifPresent(open -> open.news().set("Not reloaded"));
        show(problem);
    }

    @Override
    public void stuck(String problem) {
        stall = problem;
        show(problem);
    }

    /** A problem that has come since then stays. */
    @Override
    public void unstuck() {
        session.ifPresent(open -> open.problem().update(shown -> shown.filter(problem -> !problem.equals(stall))));
    }

    @Override
    public void reloaded(Duration took) {
        String news = "Reloaded in " + took.toMillis() + " ms";
        session.ifPresentOrElse(open -> open.news().set(news), () -> say(news));
    }

    @Override
    public void replacing() {
        session.ifPresent(open -> {
            open.problem().set(Optional.empty());
            open.news().set("");
        });
    }

    private void show(String problem) {
        session.ifPresentOrElse(open -> open.problem().set(Optional.of(problem)), () -> say(problem));
    }

    private void say(String line) {
        console.err().println(line);
        console.err().flush();
    }
}
