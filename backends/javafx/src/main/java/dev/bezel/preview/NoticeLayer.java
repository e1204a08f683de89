package dev.bezel.preview;

import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Lays notices, such as a compile error, over the bottom of the window. They come and go without moving the glass. */
final class NoticeLayer extends StackPane {
    /** A notice that has nothing to say must be neither visible nor managed. */
    NoticeLayer(Region content, Node... stacked) {
        VBox notices = new VBox(6, stacked);
        notices.setId("notices");
        notices.setAlignment(Pos.BOTTOM_CENTER);
        notices.setPickOnBounds(false);
        notices.setMinSize(0, 0);
        notices.setPrefSize(0, 0);
        content.setMinSize(0, 0);
        getChildren().addAll(content, notices);
    }
}
