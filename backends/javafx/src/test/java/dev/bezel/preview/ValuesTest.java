package dev.bezel.preview;

import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.toggle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.App;
import dev.bezel.Ui;
import dev.bezel.Widgets;
import dev.bezel.controllers.Panels;
import dev.bezel.state.State;
import dev.bezel.widget.Widget;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ValuesTest extends WindowFixture {
    private enum Fan {
        LOW,
        HIGH
    }

    private static final class Oven implements App {
        final State<Integer> celsius = State.of(20);
        final State<Boolean> lamp = State.of(false);
        final State<Fan> fan = State.of(Fan.LOW);

        @Override
        public Widget build(Ui ui) {
            return column(
                    Widgets.label(celsius.map(degrees -> degrees > 120 ? "Too hot" : "Fine")),
                    toggle("Lamp", lamp),
                    item("Fan", fan));
        }
    }

    private final Oven oven = new Oven();

    @BeforeEach
    void openTheInspector() {
        open(Panels.WH2004A, oven);
        robot.push(KeyCode.CONTROL, KeyCode.I);
        settle();
    }

    private <T extends Node> T control(String state, String selector) {
        return robot.from(robot.lookup("#value-" + state)).lookup(selector).query();
    }

    @Test
    void aNumberIsHeldWhileItsSliderIsPressedAndKeepsItsValueOverAReload() {
        Node track = control("celsius", ".track");
        Bounds way = track.localToScreen(track.getLayoutBounds());

        robot.moveTo(new Point2D(way.getMinX() + 0.65 * way.getWidth(), way.getCenterY()))
                .press(MouseButton.PRIMARY);
        settle();
        oven.celsius.set(20);
        assertThat(oven.celsius.get()).isBetween(125, 135);
        robot.release(MouseButton.PRIMARY);
        settle();
        oven.celsius.set(150);

        Oven next = new Oven();
        loop.design().replace(next);
        assertThat(next.celsius.get()).isEqualTo(150);
        assertThat(textInWindow()).startsWith("|Too hot");

        robot.interact(this.<ButtonBase>control("celsius", "↺")::fire);
        assertThat(textInWindow()).startsWith("|Fine");
    }

    @Test
    void aSwitchAChoiceAndATypedValueAreSetAndABadOneIsRefused() {
        robot.interact(this.<ButtonBase>control("lamp", ".check-box")::fire);
        robot.interact(() -> this.<ComboBox<String>>control("fan", ".combo-box").setValue("HIGH"));
        TextField field = control("celsius", ".text-field");
        assertThat(robot.from(field)
                        .lookup((Node part) -> part instanceof Text)
                        .<Text>query()
                        .getFill())
                .isEqualTo(Color.web("#eef1f5"));
        for (String typed : List.of("130", "hot")) {
            robot.interact(() -> {
                        field.requestFocus();
                        field.setText(typed);
                    })
                    .type(KeyCode.ENTER);
        }

        assertThat(textInWindow()).contains("Too hot", "On|", "HIGH|");
        assertThat(label("#refusal")).startsWith("celsius cannot be hot: not a plain number");
        assertThat(field.getText()).isEqualTo("130");
        assertThat(robot.lookup("#panels").query().isFocused()).isTrue();

        robot.interact(this.<ButtonBase>control("celsius", "Hold")::fire);
        settle();
        oven.celsius.set(20);
        assertThat(oven.celsius.get()).isEqualTo(130);
    }
}
