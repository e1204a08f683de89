package dev.bezel.preview;

import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.input.Control;
import dev.bezel.input.Key;
import dev.bezel.input.Knob;
import dev.bezel.input.NamedKey;
import dev.bezel.input.PanelKey;
import dev.bezel.javafx.FxStates;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/**
 * What a front panel has besides the four keys and the main knob, as far as the wiring or the app has named it.
 * Controls are only ever added, so none goes while the mouse holds it. While there are none, this takes no room.
 */
final class FurtherControls extends HBox {
    /** The places of a telephone's keypad, in rows of three. */
    private static final List<NamedKey> TELEPHONE = NamedKey.typing("123456789*0#");

    private final Keypad keypad;
    private final FlowPane buttons = row(6);
    private final FlowPane knobs = row(24);
    private final IndicatorRow indicators;
    private final Set<Control> shown = new HashSet<>(Set.of(Key.UP, Key.DOWN, Key.SELECT, Key.BACK, Knob.MAIN));

    FurtherControls(DesignSession session, Keypad keypad) {
        super(24);
        this.keypad = keypad;
        this.indicators = new IndicatorRow(session.first().indicators());
        VBox rows = new VBox(12, buttons, knobs, indicators);
        setId("further-controls");
        setAlignment(Pos.CENTER);
        rows.setAlignment(Pos.CENTER);
        rows.managedProperty()
                .bind(buttons.managedProperty().or(knobs.managedProperty()).or(indicators.managedProperty()));
        setHgrow(rows, Priority.ALWAYS);
        getChildren().add(rows);
        managedProperty()
                .bind(rows.managedProperty().or(Bindings.size(getChildren()).greaterThan(1)));
        FxStates.follow(session.wiring(), wiring -> wiring.ifPresent(this::addWired));
        FxStates.follow(session.appControls(), this::add);
    }

    /** Runs {@code action} whenever something has been added. */
    void onGrowth(Runnable action) {
        List.of(this, buttons, knobs, indicators)
                .forEach(pane -> pane.getChildren().addListener((InvalidationListener) changed -> action.run()));
    }

    private void addWired(Wiring wiring) {
        wiring.controls()
                .keypad()
                .ifPresent(matrix ->
                        addGrid(wiring.inputs().keypadKeys(), matrix.columns().size()));
        add(wiring.inputs().all());
    }

    /** An app that binds the digits 1 to 9 together surely has a keypad, though no wiring says how that is laid out. */
    private void add(List<Control> controls) {
        if (TELEPHONE.subList(0, 9).stream().allMatch(digit -> controls.contains(digit) && !shown.contains(digit))) {
            Map<Integer, PanelKey> places = new TreeMap<>();
            TELEPHONE.stream()
                    .filter(key -> controls.contains(key) && !shown.contains(key))
                    .forEach(key -> places.put(TELEPHONE.indexOf(key), key));
            addGrid(places, 3);
        }
        for (Control control : controls) {
            boolean isNew = shown.add(control);
            if (isNew && control instanceof PanelKey key) {
                buttons.getChildren().add(keypad.button(key));
            } else if (isNew && control instanceof Knob knob) {
                knobs.getChildren().add(keypad.knob(knob));
            }
        }
    }

    /** A keypad with none but the four keys would only repeat the window's own buttons. */
    private void addGrid(Map<Integer, PanelKey> places, int columns) {
        if (shown.addAll(places.values())) {
            getChildren().add(0, keypad.grid(places, columns));
        }
    }

    private static FlowPane row(double gap) {
        FlowPane row = new FlowPane(gap, 6);
        row.setAlignment(Pos.CENTER);
        row.managedProperty().bind(Bindings.isNotEmpty(row.getChildren()));
        return row;
    }
}
