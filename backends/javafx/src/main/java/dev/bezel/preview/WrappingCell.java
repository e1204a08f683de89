package dev.bezel.preview;

import javafx.scene.control.ListCell;
import org.jspecify.annotations.Nullable;

/** A row of a list whose text goes on in further lines where the list is too narrow for it. */
final class WrappingCell extends ListCell<String> {
    WrappingCell() {
        setWrapText(true);
        setPrefWidth(0); // The list then gives it its own width, and never scrolls sideways.
    }

    @Override
    protected void updateItem(@Nullable String item, boolean empty) {
        super.updateItem(item, empty);
        setText(empty ? null : item);
    }
}
