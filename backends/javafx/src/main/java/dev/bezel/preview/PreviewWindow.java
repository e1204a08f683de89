package dev.bezel.preview;

import dev.bezel.controllers.backend.Host;
import java.util.Objects;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** The window: the glass, the panel's keys, and what the emulator has to say. It lives on JavaFX's thread. */
final class PreviewWindow {
    private final Stage stage = new Stage();
    private final GlassView glass;
    private final Label status = new Label("Emulated chip: every rule kept");

    private PreviewWindow(Host host) {
        glass = new GlassView(host.panel());
        status.setId("status");

        Label heading = new Label(host.title());
        heading.getStyleClass().add("heading");
        Label panel = new Label(host.panel().name() + "  ·  " + host.panel().description() + "  ·  " + host.bus());
        Label help = new Label("Arrows or wheel  ·  Enter selects  ·  Esc goes back");
        VBox content = new VBox(16, line(heading, panel), glass, Keypad.buttons(host.keys()), line(help, status));
        VBox.setVgrow(glass, Priority.ALWAYS);

        Scene scene = new Scene(content);
        scene.getStylesheets()
                .add(Objects.requireNonNull(getClass().getResource("preview.css"))
                        .toExternalForm());
        Keypad.listen(stage, scene, host.keys());
        stage.setScene(scene);
        stage.setTitle(host.title() + " - " + host.panel().name());
        stage.setOnHidden(event -> host.quit());
    }

    static PreviewWindow show(Host host) {
        PreviewWindow window = new PreviewWindow(host);
        StageSizing.showAtPreferredSize(window.stage);
        return window;
    }

    void update(Snapshot snapshot) {
        glass.show(snapshot.glass(), snapshot.light());
        snapshot.firstBrokenRule().ifPresent(first -> {
            status.setText(snapshot.brokenRuleCount() + " broken rules, first " + first);
            status.getStyleClass().setAll("label", "broken");
        });
    }

    void close() {
        stage.close();
    }

    private static BorderPane line(Label left, Label right) {
        BorderPane.setAlignment(right, Pos.CENTER_RIGHT);
        BorderPane.setMargin(right, new Insets(0, 0, 0, 24));
        return new BorderPane(right, null, null, null, left);
    }
}
