package dev.bezel.controllers.scenes;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.RandomFrames;
import dev.bezel.controllers.bus.BusKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A panel on a bus, to be given the stored scenes of its width. A smaller panel gets their top left corner. */
public record Race(Panel panel, BusKind bus) {
    public static List<Race> all() {
        return Stream.of(
                        "t6963c-240x64",
                        "st7920-128x64",
                        "st7565-128x64",
                        "ssd1306-128x64",
                        "ssd1306-128x32",
                        "ssd1322-256x64",
                        "sh1106-128x64",
                        "pcd8544-84x48")
                .map(Panels::named)
                .flatMap(panel -> panel.controller().buses().stream()
                        .filter(bus -> bus != BusKind.GPIO4)
                        .map(bus -> new Race(panel, bus)))
                .toList();
    }

    public Map<String, List<Bitmap>> scenes() {
        Size size = panel.geometry().size();
        Map<String, List<Bitmap>> scenes = new LinkedHashMap<>();
        for (Scene scene : Scene.all()) {
            if (scene.panel() == (size.width() > 128 ? Panels.WG24064B : Panels.WG12864A)) {
                scenes.put(
                        scene.name(),
                        scene.frames().stream()
                                .map(frame -> RandomFrames.cut(frame, new Rect(0, 0, size.width(), size.height())))
                                .toList());
            }
        }
        return scenes;
    }

    @Override
    public String toString() {
        return panel + ", " + bus;
    }
}
