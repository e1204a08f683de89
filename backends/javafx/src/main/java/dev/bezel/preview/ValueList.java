package dev.bezel.preview;

import dev.bezel.LiveValue;
import dev.bezel.controllers.internal.design.SessionValues;
import dev.bezel.javafx.FxStates;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** The app's states, each with a control that changes it. */
final class ValueList extends VBox {
    private static final Duration REFRESH = Duration.millis(200);

    private final SessionValues values;
    private final Runnable done;
    private final Timeline refreshing;
    private final Label none =
            new Label("No states were found. Keep them in fields of your app, or bind them to settings.");
    private Map<Shape, ValueRow> rows = Map.of();

    /** A row is kept while this stays the same, so that a reload does not take it from under the mouse. */
    private record Shape(String name, LiveValue.Kind kind, List<String> limits) {}

    /** {@code done} gives the keyboard back to the panels. */
    ValueList(SessionValues values, Runnable done) {
        super(6);
        this.values = values;
        this.done = done;
        this.refreshing = new Timeline(new KeyFrame(REFRESH, event -> values.refresh()));
        setId("values");
        none.setWrapText(true);
        refreshing.setCycleCount(Animation.INDEFINITE);
        FxStates.follow(values.latest(), this::show);
    }

    /** Starts or stops following the app. */
    void follow(boolean wanted) {
        if (wanted) {
            values.refresh();
            refreshing.play();
        } else {
            refreshing.stop();
        }
    }

    private void show(List<LiveValue> latest) {
        Map<Shape, ValueRow> kept = new LinkedHashMap<>();
        for (LiveValue value : latest) {
            Shape shape = new Shape(value.name(), value.kind(), value.limits());
            ValueRow row = Objects.requireNonNullElseGet(rows.get(shape), () -> new ValueRow(value, values, done));
            row.show(value);
            kept.put(shape, row);
        }
        if (kept.isEmpty() || !kept.keySet().equals(rows.keySet())) {
            getChildren().setAll(kept.isEmpty() ? List.of(none) : kept.values());
        }
        rows = kept;
    }
}
