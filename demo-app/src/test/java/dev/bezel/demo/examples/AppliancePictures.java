package dev.bezel.demo.examples;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panel;
import dev.bezel.demo.DocPictures;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Collects some screens of an appliance into one picture for the manual. */
final class AppliancePictures {
    private final List<BufferedImage> screens = new ArrayList<>();
    private final Panel panel;
    private final Size room;

    AppliancePictures(Panel panel, Size room) {
        this.panel = panel;
        this.room = room;
    }

    void add(Bench lcd) {
        screens.add(DocPictures.glass(panel, lcd.picture(), room));
    }

    void assertCurrent(String name) throws IOException {
        DocPictures.assertCurrent("images/" + name + ".png", DocPictures.sideBySide(screens));
    }
}
