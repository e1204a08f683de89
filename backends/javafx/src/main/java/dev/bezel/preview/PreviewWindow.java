package dev.bezel.preview;

import dev.bezel.controllers.internal.backend.ViewerHost;
import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.controllers.internal.design.GlassSnapshot;
import dev.bezel.input.Knob;
import dev.bezel.javafx.FxStates;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** The window: its tools, the panels, their keys and the inspector. It lives on JavaFX's thread. */
final class PreviewWindow {
    static final double GAP = 12;

    private static final String HELP = "Arrows or wheel  ·  Enter selects  ·  Esc goes back  ·  Tab reaches the tools";

    private final Stage stage = new Stage();
    private final PanelGrid grid;
    private final SidePane side = new SidePane();
    private final Recorder recorder;
    private final FurtherControls further;
    /** How much of the window's height was added for the further controls. */
    private double roomForControls;
    /** How much of its width was added for the side pane. */
    private double roomForSide;

    private PreviewWindow(ViewerHost host, DesignSession session) {
        grid = new PanelGrid(session);
        recorder = new Recorder(host.capture(), session.news());
        Label heading = new Label(host.title());
        heading.getStyleClass().add("heading");
        Toolbar tools = new Toolbar(session, grid, recorder, side);
        tools.addView("Inspector", "I", new Inspector(session, grid));
        tools.addView("Storyboard", "B", new StoryboardView(session.screens(), grid, recorder));
        HeldKeys held = new HeldKeys(host.keys());
        Keypad keypad = new Keypad(host.keys(), held);
        further = new FurtherControls(session, keypad);
        HBox middle = line(new Workspace(grid, keypad.fourKeys(), further), side);
        HBox.setHgrow(middle.getChildren().get(0), Priority.ALWAYS);
        VBox.setVgrow(middle, Priority.ALWAYS);
        HBox.setHgrow(tools, Priority.ALWAYS);
        VBox content = new VBox(GAP, line(heading, tools), middle, footer(session));
        content.setId("content");

        Scene scene = new Scene(new NoticeLayer(
                content,
                new RepeatPrompt(session.screens(), grid),
                notice("refusal", session.values().refusal()),
                notice("problem", session.problem())));
        scene.getStylesheets()
                .add(Objects.requireNonNull(getClass().getResource("preview.css"))
                        .toExternalForm());
        tools.addShortcutsTo(scene);
        Keyboard.listen(stage, grid, host.keys(), held);
        stage.addEventHandler(ScrollEvent.SCROLL, new Wheel(host.keys(), Knob.MAIN));
        further.onGrowth(() -> Platform.runLater(this::makeRoomForControls));
        side.visibleProperty().addListener((source, was, open) -> makeRoomForSide(open));
        grid.getChildrenUnmodifiable().addListener((InvalidationListener) changed -> StageSizing.grow(
                stage, grid.missingRoom().width(), grid.missingRoom().height()));
        stage.setScene(scene);
        stage.setTitle(host.title() + " - " + session.first().panel().name());
        stage.setOnHidden(event -> {
            side.close();
            host.quit();
        });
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

    private void makeRoomForSide(boolean open) {
        if (!stage.isShowing()) {
            return;
        }
        double wider = open ? side.wantedWidth() + GAP : -roomForSide;
        roomForSide = StageSizing.grow(stage, wider, 0);
    }

    private double roomNeededForControls() {
        further.applyCss();
        return further.isManaged() ? further.prefHeight(grid.getWidth()) + GAP : 0;
    }

    /** A click hides the notice. */
    private static Label notice(String id, State<Optional<String>> text) {
        Label label = new Label();
        label.setId(id);
        label.getStyleClass().add("notice");
        label.setWrapText(true);
        label.setMaxWidth(Double.MAX_VALUE);
        label.managedProperty().bind(label.visibleProperty());
        label.setOnMouseClicked(event -> text.set(Optional.empty()));
        FxStates.follow(text, problem -> {
            label.setText(problem.orElse(""));
            label.setVisible(problem.isPresent());
        });
        return label;
    }

    private static HBox footer(DesignSession session) {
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
        Label help = new Label(HELP);
        help.setMaxWidth(Double.MAX_VALUE);
        help.setPrefWidth(0); // Where both do not fit, the status matters more.
        HBox.setHgrow(help, Priority.ALWAYS);
        return line(help, status);
    }

    private static HBox line(Region left, Region right) {
        HBox line = new HBox(GAP, left, right);
        line.setAlignment(Pos.CENTER_LEFT);
        return line;
    }
}
