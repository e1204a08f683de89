package dev.bezel.preview;

import static dev.bezel.Widgets.label;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.Widgets;
import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.internal.design.EmulatedPanel;
import dev.bezel.input.Key;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ToolsTest extends WindowFixture {
    @Test
    void aPanelIsAddedFromTheKeyboardAndFollowsTheSameKeys() {
        open(Panels.WH2004A);
        robot.type(KeyCode.DOWN);

        robot.push(KeyCode.CONTROL, KeyCode.N).type(KeyCode.DOWN, KeyCode.ENTER);
        settle();
        robot.type(KeyCode.ENTER);

        assertThat(textInWindow()).contains("|→Lamp             On|");
        assertThat(session.shown().get()).hasSize(2);
        Panel added = session.shown().get().get(1).panel();
        assertThat(dotsInWindow(1, added))
                .isEqualTo(Bench.show(added.geometry(), APP)
                        .press(Key.DOWN, Key.SELECT)
                        .picture());

        EmulatedPanel second = session.shown().get().get(1);
        robot.push(KeyCode.CONTROL, KeyCode.DIGIT1).push(KeyCode.CONTROL, KeyCode.W);
        settle();
        assertThat(session.shown().get()).containsExactly(second);
        assertThat(robot.lookup(".glass").queryAll()).hasSize(1);
    }

    @Test
    void aPanelIsSwitchedByItsName() {
        open(Panels.WH2004A);

        robot.clickOn(".card .menu-button").clickOn("wg12864a");

        assertThat(dotsInWindow(0, Panels.WG12864A))
                .isEqualTo(Bench.show(Panels.WG12864A.geometry(), APP).picture());
    }

    @Test
    void theInspectorShowsTheFrameAndFindsTheWidgetUnderADot() {
        open(Panels.WH2004A);
        assertThat(robot.lookup("#inspector").query().isVisible()).isFalse();
        settle();

        robot.push(KeyCode.CONTROL, KeyCode.I).type(KeyCode.DOWN);

        assertThat(list("#instructions").getItems()).hasSize(4); // Two addresses, a space and an arrow.
        assertThat(label("#cost")).contains("for 4 instructions", "for a full redraw");
        robot.moveTo(".glass").moveBy(0, 10).clickOn();
        assertThat(list("#widgets").getSelectionModel().getSelectedItem()).endsWith("Toggle \"Lamp\"  100x8 at 0,16");
        assertThat(label("#slots")).isEqualTo("CGRAM");
    }

    @Test
    void theInspectorWarnsWhenTheSlotsOverflow() {
        open(Panels.WH2004A, ui -> Widgets.label("БГДЖЗИЛФЦЧШЩ"));

        robot.clickOn("Inspector");

        assertThat(label("#slots")).startsWith("CGRAM overflows");
    }

    @Test
    void theModuleRecoversFromNoiseAndFromBeingUnplugged() {
        open(Panels.WH2004A);
        Bitmap whole = dotsInWindow();
        robot.clickOn("Inspector");

        for (List<String> harm : List.of(List.of("Inject noise"), List.of("Unplug", "Unplug"))) {
            harm.forEach(button -> robot.interact(robot.lookup(button).<ButtonBase>query()::fire));
            assertThat(dotsInWindow()).isNotEqualTo(whole);
            loop.runFor(Duration.ofSeconds(10));
            assertThat(dotsInWindow()).isEqualTo(whole);
        }
    }

    @Test
    void aProblemShowsAsTextWhileThePictureStays() {
        open(Panels.WH2004A);

        session.problem().set(Optional.of("my_oven.java:3: ';' expected"));

        assertThat(label("#problem")).isEqualTo("my_oven.java:3: ';' expected");
        assertThat(textInWindow()).startsWith("|Oven");
    }

    @Test
    void aRecordingThatIsStillRunningIsSavedOnClose() {
        open(Panels.WH2004A);

        robot.push(KeyCode.CONTROL, KeyCode.S).push(KeyCode.CONTROL, KeyCode.R);
        window.close();

        assertThat(saved).containsExactly("picture of wh2004a", "recording of wh2004a");
    }
}
