package dev.bezel.preview;

import dev.bezel.controllers.internal.backend.ViewerHost;
import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.controllers.internal.design.GlassSnapshot;
import dev.bezel.input.Knob;
import dev.bezel.javafx.FxStates;
import dev.bezel.state.Value;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** The window: its tools, the panels, their keys and the inspector. It lives on JavaFX's thread. */
final class PreviewWindow {
    private static final String HELP = "Arrows or wheel  ·  Enter selects  ·  Esc goes back  ·  Tab reaches the tools";
    private static final double GAP = 14;

    private final Stage stage = new Stage();
    private final PanelGrid grid;
    private final Inspector inspector;
    private final Recorder recorder;
    private final FurtherControls further;
    /** How much of the window's height was added for the further controls. */
    private double roomForControls;

    private PreviewWindow(ViewerHost host, DesignSession session) {
        grid = new PanelGrid(session);
        inspector = new Inspector(session, grid);
        recorder = new Recorder(host.capture(), session.news());
        Label heading = new Label(host.title());
        heading.getStyleClass().add("heading");
        Toolbar tools = new Toolbar(session, grid, recorder, inspector);
        HeldKeys held = new HeldKeys(host.keys());
        Keypad keypad = new Keypad(host.keys(), held);
        further = new FurtherControls(session, keypad);
        VBox content = new VBox(
                GAP,
                line(heading, tools),
                problem(session),
                grid,
                keypad.fourKeys(),
                further,
                inspector,
                footer(session));
        VBox.setVgrow(grid, Priority.ALWAYS);

        Scene scene = new Scene(content);
        scene.getStylesheets()
                .add(Objects.requireNonNull(getClass().getResource("preview.css"))
                        .toExternalForm());
        tools.addShortcutsTo(scene);
        Keyboard.listen(stage, grid, host.keys(), held);
        stage.addEventHandler(ScrollEvent.SCROLL, new Wheel(host.keys(), Knob.MAIN));
        further.onGrowth(() -> Platform.runLater(this::makeRoomForControls));
        inspector
                .visibleProperty()
                .addListener((source, was, open) -> StageSizing.grow(
                        stage, 0, (open ? 1 : -1) * (inspector.getPrefHeight() + content.getSpacing())));
        grid.getChildrenUnmodifiable().addListener((InvalidationListener) changed -> StageSizing.grow(
                stage, grid.missingRoom().width(), grid.missingRoom().height()));
        stage.setScene(scene);
        stage.setTitle(host.title() + " - " + session.first().panel().name());
        stage.setOnHidden(event -> host.quit());
    }

    static PreviewWindow show(ViewerHost host, DesignSession session) {
        PreviewWindow window = new PreviewWindow(host, session);
        StageSizing.showAtPreferredSize(window.stage);
        window.roomForControls = window.roomNeededForControls();
        window.grid.requestFocus();
        return window;
    }

    /** Ends a recording and waits for the files. Call it from another thread than JavaFX's. */
    void finishSaving() {
        recorder.finish();
    }

    void close() {
        stage.close();
    }

    /** The window grows as an app shows more controls, so that the glass keeps its size. */
    private void makeRoomForControls() {
        double needed = roomNeededForControls();
        StageSizing.grow(stage, 0, needed - roomForControls);
        roomForControls = needed;
    }

    private double roomNeededForControls() {
        further.applyCss();
        return further.isManaged() ? further.prefHeight(grid.getWidth()) + GAP : 0;
    }

    private static Label problem(DesignSession session) {
        Label label = new Label();
        label.setId("problem");
        label.setWrapText(true);
        label.setMaxWidth(Double.MAX_VALUE);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.managedProperty().bind(label.visibleProperty());
        label.setOnMouseClicked(event -> session.problem().set(Optional.empty()));
        FxStates.follow(session.problem(), problem -> {
            label.setText(problem.orElse(""));
            label.setVisible(problem.isPresent());
        });
        return label;
    }

    private static BorderPane footer(DesignSession session) {
        Label status = new Label();
        status.setId("status");
        Value<Optional<String>> broken = session.first().snapshot().map(GlassSnapshot::brokenRules);
        FxStates.follow(broken, rules -> status.getStyleClass().setAll("label", rules.isPresent() ? "broken" : "kept"));
        FxStates.follow(
                Value.combine(
                        broken,
                        session.news(),
                        (rules, news) -> rules.orElse(news.isEmpty() ? "Emulated chip: every rule kept" : news)),
                status::setText);
        return line(new Label(HELP), status);
    }

    private static BorderPane line(Label left, Region right) {
        BorderPane.setAlignment(left, Pos.CENTER_LEFT);
        BorderPane.setAlignment(right, Pos.CENTER_RIGHT);
        BorderPane.setMargin(right, new Insets(0, 0, 0, 24));
        right.setMaxWidth(Region.USE_PREF_SIZE);
        return new BorderPane(right, null, null, null, left);
    }
}
