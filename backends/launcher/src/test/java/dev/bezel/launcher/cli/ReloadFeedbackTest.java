package dev.bezel.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.controllers.internal.design.EmulatedPanel;
import dev.bezel.launcher.console.Console;
import dev.bezel.time.VirtualTime;
import java.io.BufferedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ReloadFeedbackTest {
    private final StringWriter err = new StringWriter();
    private final Console console =
            new Console(new PrintWriter(new StringWriter()), new PrintWriter(new BufferedWriter(err)));
    private final DesignSession session =
            new DesignSession(new EmulatedPanel(Panels.WH2004A, BusKind.GPIO4, new VirtualTime()));

    @Test
    void aViewerShowsAProblemUntilTheNextVersionArrives() {
        ReloadFeedback feedback = new ReloadFeedback(Optional.of(session), console);

        feedback.refused("Hi.java:3: ';' expected");
        assertThat(session.news().get()).isEqualTo("Not reloaded");
        assertThat(session.problem().get()).hasValue("Hi.java:3: ';' expected");

        feedback.replacing();
        feedback.reloaded(Duration.ofMillis(250));
        assertThat(session.news().get()).isEqualTo("Reloaded in 250 ms");
        assertThat(session.problem().get()).isEmpty();

        feedback.failed(new IllegalStateException("No water"));
        assertThat(session.problem().get().orElseThrow()).contains("No water");
        assertThat(err).hasToString("");
    }

    @Test
    void aStallShowsUntilItIsOverButALaterProblemStays() {
        ReloadFeedback feedback = new ReloadFeedback(Optional.of(session), console);

        feedback.stuck("Stuck at Hi.java:3");
        assertThat(session.problem().get()).hasValue("Stuck at Hi.java:3");
        feedback.unstuck();
        assertThat(session.problem().get()).isEmpty();

        feedback.stuck("Stuck at Hi.java:3");
        feedback.refused("Hi.java:3: ';' expected");
        feedback.unstuck();
        assertThat(session.problem().get()).hasValue("Hi.java:3: ';' expected");
    }

    @Test
    void withNoViewerTheConsoleIsToldAtOnce() {
        ReloadFeedback feedback = new ReloadFeedback(Optional.empty(), console);

        feedback.refused("No app");
        feedback.reloaded(Duration.ofMillis(250));

        assertThat(err.toString().lines()).containsExactly("No app", "Reloaded in 250 ms");
    }
}
