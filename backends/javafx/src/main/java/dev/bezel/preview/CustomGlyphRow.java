package dev.bezel.preview;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.glass.Dimensions;
import dev.bezel.controllers.glass.GlassImage;
import dev.bezel.controllers.glass.Look;
import dev.bezel.controllers.internal.design.Inspection;
import dev.bezel.display.Geometry;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** The CGRAM slots of a character module, and a warning when a screen needs more. */
final class CustomGlyphRow extends VBox {
    private static final Dimensions BARE = new Dimensions(0.55, 0.60, 0, 0.60 * 7, 0.60 * 10);
    private static final GlassImage CELL = new GlassImage(Geometry.characters(1, 1), BARE, 3);

    private final Label caption = new Label();
    private final FlowPane glyphs = new FlowPane(4, 4);

    CustomGlyphRow() {
        super(6);
        caption.setId("slots");
        caption.setWrapText(true);
        managedProperty().bind(visibleProperty());
        getChildren().addAll(caption, glyphs);
    }

    void show(Inspection inspection, Look look) {
        setVisible(!inspection.customGlyphs().isEmpty());
        caption.setText(inspection.overflows() ? "CGRAM overflows: some cells show the nearest ROM glyph" : "CGRAM");
        caption.getStyleClass().setAll("label", inspection.overflows() ? "broken" : "caption");
        glyphs.getChildren()
                .setAll(inspection.customGlyphs().stream()
                        .map(glyph -> picture(glyph, look))
                        .toList());
    }

    private static ImageView picture(Bitmap glyph, Look look) {
        Size size = CELL.size();
        WritableImage image = new WritableImage(size.width(), size.height());
        int[] pixels = CELL.render(glyph, look);
        image.getPixelWriter()
                .setPixels(
                        0, 0, size.width(), size.height(), PixelFormat.getIntArgbInstance(), pixels, 0, size.width());
        return new ImageView(image);
    }
}
