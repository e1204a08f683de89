package dev.bezel.preview;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.internal.design.SessionScreens;
import dev.bezel.javafx.FxStates;
import dev.bezel.storyboard.Finding;
import dev.bezel.storyboard.Storyboard;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Every screen of the app on the current panel, as a tree of pictures. Closed, it costs nothing. */
final class StoryboardView extends VBox {
    private static final double WIDTH = 440;

    private final SessionScreens screens;
    private final PanelGrid grid;
    private final TreeView<SceneCell.Entry> tree = new TreeView<>();
    private final Label summary = new Label();

    StoryboardView(SessionScreens screens, PanelGrid grid, Recorder recorder) {
        super(6);
        this.screens = screens;
        this.grid = grid;
        setId("storyboard");
        setVisible(false);
        setPrefWidth(WIDTH);
        summary.setId("storyboard-summary");
        summary.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(summary, Priority.ALWAYS);
        HBox heading = new HBox(
                8,
                summary,
                button("Refresh", screens::refresh),
                button(
                        "Save HTML",
                        () -> screens.latest().get().ifPresent(shown -> recorder.storyboard(shown.board()))));
        heading.setAlignment(Pos.CENTER_LEFT);
        tree.setCellFactory(view -> new SceneCell(this::goTo));
        tree.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER && !tree.getSelectionModel().isEmpty()) {
                goTo(tree.getSelectionModel().getSelectedItem().getValue().scene());
            }
        });
        setVgrow(tree, Priority.ALWAYS);
        getChildren().addAll(heading, tree);
        visibleProperty().addListener((source, was, is) -> follow());
        grid.current().addListener((source, was, is) -> follow());
        FxStates.follow(screens.latest(), latest -> latest.ifPresent(this::show));
    }

    private void follow() {
        screens.follow(Optional.of(grid.current().get().emulated().panel()).filter(panel -> isVisible()));
    }

    private void goTo(Storyboard.Scene scene) {
        screens.goTo(scene);
        grid.requestFocus();
    }

    /** Branches that were folded stay so. */
    private void show(SessionScreens.Shown shown) {
        Set<List<Integer>> folded = new HashSet<>();
        for (int row = 0; row < tree.getExpandedItemCount(); row++) {
            if (!tree.getTreeItem(row).isExpanded()) {
                folded.add(tree.getTreeItem(row).getValue().scene().route());
            }
        }
        tree.setRoot(itemFor(shown.board().first(), shown.panel(), folded));
        long faults = shown.board().findings().stream().filter(Finding::isFault).count();
        summary.setText(counted(shown.board().scenes().size(), "screen") + ", " + counted(faults, "finding"));
        summary.getStyleClass().setAll("label", faults > 0 ? "broken" : "kept");
    }

    private Button button(String name, Runnable action) {
        Button button = new Button(name);
        button.setMinWidth(USE_PREF_SIZE);
        button.setOnAction(event -> {
            action.run();
            grid.requestFocus();
        });
        return button;
    }

    private static TreeItem<SceneCell.Entry> itemFor(Storyboard.Scene scene, Panel panel, Set<List<Integer>> folded) {
        TreeItem<SceneCell.Entry> item = new TreeItem<>(new SceneCell.Entry(scene, panel));
        item.setExpanded(!folded.contains(scene.route()));
        scene.children().forEach(child -> item.getChildren().add(itemFor(child, panel, folded)));
        return item;
    }

    private static String counted(long count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }
}
