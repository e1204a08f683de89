package dev.bezel.preview;

import dev.bezel.LiveValue;
import dev.bezel.controllers.internal.design.SessionValues;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** One state: its name, a control that suits its kind, and buttons that hold it and that undo the change. */
final class ValueRow extends VBox {
    private static final PseudoClass CHANGED = PseudoClass.getPseudoClass("changed");
    private static final double CONTROL_WIDTH = 130;

    private final SessionValues values;
    private final Runnable done;
    private final Label name = new Label();
    private final ToggleButton hold = new ToggleButton("Hold");
    private final Button reset = new Button("↺");
    private final List<Consumer<LiveValue>> views = new ArrayList<>();
    private LiveValue shown;
    /** Set while the controls are brought up to date, which must not be taken for the designer's doing. */
    private boolean showing;

    ValueRow(LiveValue first, SessionValues values, Runnable done) {
        this.values = values;
        this.done = done;
        this.shown = first;
        setId("value-" + first.name());
        getStyleClass().add("value");
        name.setText(first.name());
        name.getStyleClass().add("name");
        name.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        name.setTooltip(new Tooltip(first.name()));
        name.setPrefWidth(CONTROL_WIDTH);
        name.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(name, Priority.ALWAYS);
        Control control =
                switch (first.kind()) {
                    case SWITCH -> checkBox();
                    case CHOICE -> choice();
                    case READ_ONLY -> label();
                    case TEXT, WHOLE_NUMBER, DECIMAL -> field();
                };
        control.setPrefWidth(CONTROL_WIDTH);
        control.setMinWidth(0);
        control.setAccessibleHelp(first.name());
        setUpButtons();
        HBox line = new HBox(4, name, control, hold, reset);
        line.setAlignment(Pos.CENTER_LEFT);
        getChildren().add(line);
        if (first.kind() == LiveValue.Kind.WHOLE_NUMBER || first.kind() == LiveValue.Kind.DECIMAL) {
            getChildren().add(slider());
        }
    }

    void show(LiveValue latest) {
        if (shown.mode() == LiveValue.Mode.HELD && latest.mode() != LiveValue.Mode.HELD) {
            hold.setSelected(false);
        }
        shown = latest;
        showing = true;
        views.forEach(view -> view.accept(latest));
        showing = false;
        reset.setVisible(latest.mode() != LiveValue.Mode.UNCHANGED);
        name.pseudoClassStateChanged(CHANGED, reset.isVisible());
    }

    private void setUpButtons() {
        hold.setSelected(shown.mode() == LiveValue.Mode.HELD);
        hold.setVisible(shown.kind() != LiveValue.Kind.READ_ONLY);
        hold.setTooltip(new Tooltip("Keeps this value, whatever the app sets"));
        hold.setOnAction(event -> commit(shown.text()));
        reset.setAccessibleText("Reset");
        reset.setTooltip(new Tooltip("Goes back to the value before your change"));
        reset.setOnAction(event -> {
            values.reset(shown.name());
            done.run();
        });
        List.of(hold, reset).forEach(button -> button.setMinWidth(USE_PREF_SIZE));
    }

    private Control checkBox() {
        CheckBox box = new CheckBox();
        box.setOnAction(event -> commit(Boolean.toString(box.isSelected())));
        views.add(value -> box.setSelected(Boolean.parseBoolean(value.text())));
        return box;
    }

    private Control choice() {
        ComboBox<String> box = new ComboBox<>();
        box.setOnAction(event -> {
            if (!showing && box.getValue() != null) {
                set(box.getValue());
            }
        });
        box.setOnHidden(event -> done.run());
        views.add(value -> {
            if (!box.isShowing()) {
                if (!box.getItems().equals(value.options())) {
                    box.getItems().setAll(value.options());
                }
                box.setValue(value.text());
            }
        });
        return box;
    }

    private Control label() {
        Label label = new Label();
        label.setTooltip(new Tooltip());
        label.getTooltip().textProperty().bind(label.textProperty());
        views.add(value -> label.setText(value.text().replace('\n', ' ')));
        return label;
    }

    private Control field() {
        ValueField field = new ValueField(this::set, done);
        views.add(value -> field.show(value.text()));
        return field;
    }

    /** The state is held while it is dragged, or a sensor's next reading would take the slider's place. */
    private Control slider() {
        ValueSlider slider = new ValueSlider(
                shown, (text, mouseIsDown) -> values.set(shown.name(), text, mouseIsDown || hold.isSelected()), done);
        views.add(value -> slider.show(value.text()));
        return slider;
    }

    private void set(String text) {
        values.set(shown.name(), text, hold.isSelected());
    }

    private void commit(String text) {
        set(text);
        done.run();
    }
}
