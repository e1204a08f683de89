package dev.bezel.preview;

import static dev.bezel.Widgets.label;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.Widgets;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.wiring.WiringFile;
import dev.bezel.display.Beep;
import dev.bezel.input.Gesture;
import dev.bezel.input.Key;
import dev.bezel.input.Knob;
import dev.bezel.input.NamedKey;
import dev.bezel.state.State;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Circle;
import org.junit.jupiter.api.Test;

/** The keys beyond the four, further knobs, LEDs and the beeper. */
class FrontPanelTest extends WindowFixture {
    private final List<String> heard = new ArrayList<>();

    private void openBinding(String... names) {
        open(Panels.WH2004A, ui -> {
            for (String name : names) {
                ui.on(NamedKey.of(name), Gesture.PRESS, () -> heard.add("+" + name));
                ui.on(NamedKey.of(name), Gesture.RELEASE, () -> heard.add("-" + name));
            }
            ui.on(Knob.of("volume"), direction -> heard.add("volume" + direction));
            ui.on(Key.DOWN, () -> heard.add("down"));
            return Widgets.label("Hello");
        });
        settleLayout();
    }

    private void settleLayout() {
        settle();
        settle();
        robot.interact(() -> node("#panels").getScene().getRoot().layout());
    }

    private String heard() {
        settle();
        return String.join(" ", heard);
    }

    private Node node(String query) {
        return robot.lookup(query).query();
    }

    private Paint colourOf(String lamp) {
        settle();
        return ((Circle) ((Label) node(lamp)).getGraphic()).getFill();
    }

    @Test
    void anAppWithOnlyTheFourKeysGetsNothingMore() {
        open(Panels.WH2004A);
        settle();

        assertThat(node("#further-controls").isManaged()).isFalse();
    }

    @Test
    void theKeyboardSendsNamedKeysAndCharactersButNoShortcuts() {
        openBinding("left", "right", "space", "backspace", "f1", "f12", "a", "A", " ", "l");

        robot.type(KeyCode.LEFT, KeyCode.RIGHT, KeyCode.SPACE, KeyCode.BACK_SPACE, KeyCode.F1, KeyCode.F12, KeyCode.A);
        robot.push(KeyCode.SHIFT, KeyCode.A).push(KeyCode.CONTROL, KeyCode.L);

        assertThat(heard())
                .isEqualTo("+left -left +right -right +space -space +backspace -backspace +f1 -f1 +f12 -f12"
                        + " +a -a +A -A");
    }

    @Test
    void heldKeysAreLetGoWhenTheFocusLeaves() {
        openBinding("f2", "4");
        robot.press(KeyCode.F2).press(KeyCode.DIGIT4);
        assertThat(heard()).isEqualTo("+f2 +4");

        robot.interact(node("Save PNG")::requestFocus);
        String afterLeaving = heard();
        robot.release(KeyCode.F2, KeyCode.DIGIT4);

        assertThat(afterLeaving).contains("-f2", "-4");
    }

    @Test
    void theAppsKeysAndKnobsCanBeWorkedWithTheMouse() {
        openBinding("play");

        robot.clickOn("Play").clickOn("+").clickOn("−").scroll(1, VerticalDirection.DOWN);

        // Which way the robot rolls the wheel depends on the platform.
        assertThat(heard()).matches("\\+play -play volume1 volume-1 volume-?1");
    }

    @Test
    void anAppsDigitsAreLaidOutAsOnATelephone() {
        openBinding("0", "1", "2", "3", "4", "5", "6", "7", "8", "9");

        assertThat(List.of(GridPane.getRowIndex(node("0")), GridPane.getColumnIndex(node("0"))))
                .containsExactly(3, 1);
    }

    @Test
    void aWiringsControlsShowBeforeTheAppUsesThem() throws IOException {
        open(Panels.WH2004A);

        session.describe(WiringFile.read(Path.of("../../docs/wiring/front-panel.properties")));

        assertThat(label("#led-fault")).isEqualTo("fault 0%");
        assertThat(List.of(GridPane.getRowIndex(node("C")), GridPane.getColumnIndex(node("C"))))
                .containsExactly(2, 3);
        assertThat(List.of("Play", "#knob-volume", "#beeper"))
                .allMatch(query -> robot.lookup(query).queryAll().size() > 0);
        assertThat(robot.lookup("#knob-main").queryAll()).isEmpty();
    }

    @Test
    void ledsAndTheBeeperFollowTheApp() {
        State<Double> heat = State.of(0.0);
        open(Panels.WH2004A, ui -> {
            ui.frontPanel().dimmedLed("heat", heat);
            ui.frontPanel().beep(Beep.SILENCE);
            return Widgets.label("Hello").on(Key.SELECT, () -> ui.frontPanel().beep(Beep.of(1000, 60_000)));
        });
        Paint dark = colourOf("#led-heat");
        assertThat(colourOf("#beeper")).isEqualTo(dark);

        heat.set(0.4);
        robot.type(KeyCode.ENTER);

        assertThat(label("#led-heat")).isEqualTo("heat 40%");
        assertThat(List.of(colourOf("#led-heat"), colourOf("#beeper"))).doesNotContain(dark);
    }
}
