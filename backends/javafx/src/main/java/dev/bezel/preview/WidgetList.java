package dev.bezel.preview;

import dev.bezel.canvas.Rect;
import dev.bezel.state.Subscription;
import dev.bezel.widget.Outline;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.ListView;

/** The widget tree with its bounds. The chosen widget is outlined on the glass. */
final class WidgetList extends ListView<String> {
    private List<Outline> widgets = List.of();
    private Consumer<Rect> outline = area -> {};

    WidgetList() {
        setId("widgets");
        getSelectionModel().selectedIndexProperty().addListener((source, was, is) -> outlineChosen());
    }

    /** Uses a glass's overlay, and takes its clicks, until that is cancelled. */
    Subscription markOn(GlassOverlay overlay) {
        getSelectionModel().clearSelection();
        outline = overlay::outline;
        overlay.setOnMouseClicked(click -> IntStream.range(0, widgets.size())
                .filter(index -> overlay.hits(click, widgets.get(index).bounds()))
                .max() // The last is the innermost, and in front.
                .ifPresent(index -> {
                    getSelectionModel().select(index);
                    scrollTo(Math.max(0, index - 2));
                }));
        return () -> {
            outline = area -> {};
            overlay.outline(Rect.EMPTY);
            overlay.setOnMouseClicked(null);
        };
    }

    void show(List<Outline> latest) {
        if (!latest.equals(widgets)) {
            int chosen = latest.size() == widgets.size() ? getSelectionModel().getSelectedIndex() : -1;
            widgets = latest;
            getItems().setAll(latest.stream().map(WidgetList::line).toList());
            getSelectionModel().select(chosen);
            outlineChosen();
        }
    }

    private void outlineChosen() {
        int index = getSelectionModel().getSelectedIndex();
        outline.accept(index >= 0 && index < widgets.size() ? widgets.get(index).bounds() : Rect.EMPTY);
    }

    private static String line(Outline widget) {
        Rect bounds = widget.bounds();
        return "  ".repeat(widget.depth()) + widget.name() + "  " + bounds.size() + " at " + bounds.x() + ","
                + bounds.y();
    }
}
