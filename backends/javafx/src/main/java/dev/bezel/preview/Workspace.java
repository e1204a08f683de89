package dev.bezel.preview;

import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The panels above their keys. In a window too small for both, it scrolls, so that nothing overlaps. */
final class Workspace extends ScrollPane {
    private final PanelGrid grid;

    Workspace(PanelGrid grid, Node keys, FurtherControls further) {
        super(new VBox(PreviewWindow.GAP, grid, keys, further));
        this.grid = grid;
        VBox.setVgrow(grid, Priority.ALWAYS);
        setFitToWidth(true);
        setFitToHeight(true);
        setMinSize(200, 140);
        // By itself a scroll pane shows no bar for content that needs more height only because it is narrow.
        vbarPolicyProperty()
                .bind(Bindings.createObjectBinding(
                        () -> getContent().getLayoutBounds().getHeight()
                                        > getViewportBounds().getHeight() + 1
                                ? ScrollBarPolicy.ALWAYS
                                : ScrollBarPolicy.NEVER,
                        getContent().layoutBoundsProperty(),
                        viewportBoundsProperty()));
    }

    /** A click beside the glass leaves the keyboard with the panels. */
    @Override
    public void requestFocus() {
        grid.requestFocus();
    }
}
