package dev.bezel;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.row;
import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.display.Backlight;
import dev.bezel.state.State;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdleTest extends LoopFixture {
    private final State<Integer> volume = State.of(5);
    private final List<Object> heard = new ArrayList<>();

    private void startIdling(Widget first) {
        start(first);
        ui.idleAfter(ofSeconds(30));
    }

    private String after(Duration duration) {
        loop.runFor(duration);
        return frames.get(frames.size() - 1);
    }

    @Test
    void aScreenThatTheAppOpensGetsAFullPeriod() {
        startIdling(label("Home"));
        after(ofSeconds(29));

        ui.open(label("Files"));

        assertThat(after(ofSeconds(29))).isEqualTo("Files");
        assertThat(after(ofSeconds(1))).isEqualTo("Home");
    }

    @Test
    void sleepWaitsThatLongForItToo() {
        startIdling(label("Home"));
        ui.sleepAfter(ofSeconds(100));
        after(ofSeconds(99));

        ui.open(label("Files"));

        assertThat(after(ofSeconds(29))).isEqualTo("Files");
        assertThat(after(ofSeconds(1))).isEqualTo("Home");
        assertThat(settings).endsWith(Backlight.OFF, true);
    }

    @Test
    void aScreenSaverNeitherWakesThePanelNorPutsOffItsSleep() {
        startIdling(label("Home"));
        ui.sleepAfter(ofSeconds(100));
        ui.follow(ui.idle(), idle -> {
            if (idle) {
                ui.open(label("Saver"));
            }
        });

        assertThat(after(ofSeconds(99))).isEqualTo("Saver");
        assertThat(settings).endsWith(Backlight.ON.withLevel(0.15));
        after(ofSeconds(1));
        assertThat(settings).endsWith(true);
    }

    @Test
    void anExemptScreenStaysLitAndWhatIsOpenedOverItTimesOutBackToIt() {
        startIdling(label("Home"));
        ui.open(ui.exemptFromIdle(label("Chart")));
        assertThat(after(ofHours(1))).isEqualTo("Chart");
        assertThat(ui.idle().get()).isFalse();

        ui.open(label("Details"));
        assertThat(after(ofHours(1))).isEqualTo("Chart");

        ui.home();
        assertThat(after(ofSeconds(1))).isEqualTo("Home");
    }

    @Test
    void aPartOfAScreenCanBeExemptButAQuestionOverItStillTimesOut() {
        startIdling(label("Home"));
        ui.open(row(action("Ask", () -> ui.ask("Sure?", heard::add)), ui.exemptFromIdle(label("Chart"))));
        assertThat(after(ofHours(1))).startsWith("→Ask");

        tap(SELECT);
        after(ofHours(1));

        assertThat(heard).containsExactly(Answer.UNANSWERED);
    }

    @Test
    void aSubmenuCanBeExempt() {
        Widget status = menu("Status", label("Watching"));
        startIdling(menu("Main", status));
        ui.exemptFromIdle(status);

        tap(SELECT);
        assertThat(after(ofHours(1))).isEqualTo("→Watching");
        tap(BACK);
        after(ofSeconds(60));
        assertThat(ui.idle().get()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anEditThatIsKeptOnIdleIsCommittedOnceWhereverItIs(boolean onAnotherScreen) {
        Widget editor = menu("Sound", number("Vol", volume).keepOnIdle().onCommit(heard::add));
        startIdling(onAnotherScreen ? label("Home") : editor);
        if (onAnotherScreen) {
            ui.open(editor);
        }

        tap(SELECT, UP, UP);
        assertThat(after(ofHours(1))).doesNotContain("[");

        assertThat(volume.get()).isEqualTo(7);
        assertThat(heard).containsExactly(7);
    }

    @Test
    void backAndHomeStillDiscardItAndWhatTheProgramSetIsNoCommit() {
        startIdling(number("Vol", volume).keepOnIdle().onCommit(heard::add));
        after(ofHours(1));

        tap(UP, SELECT, UP, BACK, SELECT, UP);
        ui.home();
        assertThat(after(ofSeconds(1))).endsWith(" 5");

        tap(SELECT, UP);
        volume.set(0);
        assertThat(after(ofHours(1))).endsWith(" 0");
        assertThat(heard).isEmpty();
    }

    @Test
    void theWakingKeyCanAct() {
        startIdling(label("Home").on(SELECT, () -> heard.add("select")));
        ui.wakingKeyActs(true);
        after(ofHours(1));

        tap(SELECT);

        assertThat(heard).containsExactly("select");
        assertThat(ui.idle().get()).isFalse();
    }

    @Test
    void wakeEndsIdlenessAndAProgressScreenLeavesAFullPeriodBehind() {
        startIdling(label("Home"));
        after(ofHours(1));
        ui.wake();
        after(ofSeconds(29));
        assertThat(ui.idle().get()).isFalse();

        Progress progress = ui.progress("Wash");
        after(ofSeconds(90));
        progress.done();
        after(ofSeconds(29));
        assertThat(ui.idle().get()).isFalse();
        after(ofSeconds(1));
        assertThat(ui.idle().get()).isTrue();
    }

    @Test
    void aQuestionTellsOnceHowItEnded() {
        startIdling(label("Home"));
        List<Runnable> endings = List.of(
                () -> tap(DOWN, SELECT),
                () -> tap(SELECT),
                () -> tap(BACK),
                ui::back,
                ui::home,
                () -> after(ofSeconds(30)));

        for (Runnable ending : endings) {
            ui.ask("Sure?", heard::add);
            assertThat(after(ofSeconds(1))).startsWith("Sure");
            ending.run();
            assertThat(after(ofSeconds(1))).isEqualTo("Home");
        }
        loop.close();

        assertThat(heard)
                .map(Object::toString)
                .containsExactly("YES", "NO", "NO", "UNANSWERED", "UNANSWERED", "UNANSWERED");
    }
}
