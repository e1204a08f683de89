package dev.bezel.preview;

import dev.bezel.controllers.internal.design.Indicators;
import dev.bezel.javafx.FxStates;
import java.util.HashMap;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;

/** A lamp for each LED, with its name and level, and one for the beeper. While there are none, it takes no room. */
final class IndicatorRow extends FlowPane {
    private static final Color DARK = Color.web("#444a57");
    private static final Color LIT = Color.web("#5be37d");
    private static final Color SOUNDING = Color.web("#ffb020");

    private final Map<String, Label> lamps = new HashMap<>();

    IndicatorRow(Indicators indicators) {
        super(18, 6);
        setAlignment(Pos.CENTER);
        managedProperty().bind(Bindings.isNotEmpty(getChildren()));
        FxStates.follow(
                indicators.leds(),
                leds -> leds.forEach((name, level) ->
                        show("led-" + name, name + " " + Math.round(100 * level) + "%", DARK.interpolate(LIT, level))));
        FxStates.follow(indicators.beeper(), beeper -> {
            if (beeper != Indicators.Beeper.ABSENT) {
                show("beeper", "beeper", beeper == Indicators.Beeper.SOUNDING ? SOUNDING : DARK);
            }
        });
    }

    private void show(String id, String text, Color colour) {
        Label lamp = lamps.computeIfAbsent(id, first -> new Label());
        lamp.setId(id);
        lamp.setText(text);
        lamp.setGraphic(new Circle(6, colour));
        if (lamp.getParent() == null) {
            getChildren().add(lamp);
        }
    }
}
