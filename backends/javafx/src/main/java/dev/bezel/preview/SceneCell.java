package dev.bezel.preview;

import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.glass.GlassImage;
import dev.bezel.log.SafeText;
import dev.bezel.storyboard.Finding;
import dev.bezel.storyboard.Storyboard;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** One screen of the storyboard: its picture, its name and its findings. It is drawn only while it is in view. */
final class SceneCell extends TreeCell<SceneCell.Entry> {
    private static final PseudoClass FAULTY = PseudoClass.getPseudoClass("faulty");
    private static final Size PICTURE = new Size(260, 140);
    private static final int MOST_LINES = 3;

    private final Consumer<Storyboard.Scene> onClick;

    record Entry(Storyboard.Scene scene, Panel panel) {}

    SceneCell(Consumer<Storyboard.Scene> onClick) {
        this.onClick = onClick;
        setPrefWidth(0); // A long finding is shortened, and does not make the tree scroll sideways.
    }

    @Override
    protected void updateItem(@Nullable Entry entry, boolean empty) {
        super.updateItem(entry, empty);
        if (empty || entry == null) {
            setGraphic(null);
            setTooltip(null);
            return;
        }
        Storyboard.Scene scene = entry.scene();
        List<Finding> faults =
                scene.findings().stream().filter(Finding::isFault).toList();
        StackPane frame = new StackPane(picture(entry));
        frame.getStyleClass().add("scene-picture");
        frame.pseudoClassStateChanged(FAULTY, !faults.isEmpty());
        frame.setMaxWidth(USE_PREF_SIZE);
        VBox column = new VBox(2, line(SafeText.of(scene.name()), "caption"), frame);
        faults.stream().limit(MOST_LINES).forEach(fault -> column.getChildren().add(line(fault.summary(), "broken")));
        int more = scene.findings().size() - Math.min(MOST_LINES, faults.size());
        if (more > 0) {
            String what = faults.size() > MOST_LINES ? " more" : more == 1 ? " note" : " notes";
            column.getChildren().add(line(more + what, "kept"));
        }
        column.setOnMouseClicked(click -> onClick.accept(scene));
        column.getStyleClass().add("scene");
        setGraphic(column);
        setAccessibleText(scene.name());
        setTooltip(
                scene.findings().isEmpty()
                        ? null
                        : new Tooltip(
                                scene.findings().stream().map(Finding::summary).collect(Collectors.joining("\n"))));
    }

    private static ImageView picture(Entry entry) {
        GlassImage glass = entry.panel().image(PICTURE);
        int width = glass.size().width();
        int height = glass.size().height();
        WritableImage image = new WritableImage(width, height);
        int[] pixels = glass.render(entry.scene().picture(), entry.panel().look());
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), pixels, 0, width);
        return new ImageView(image);
    }

    private static Label line(String text, String style) {
        Label label = new Label(text);
        label.getStyleClass().add(style);
        label.setMinWidth(0);
        return label;
    }
}
