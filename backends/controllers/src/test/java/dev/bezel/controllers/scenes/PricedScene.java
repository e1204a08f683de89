package dev.bezel.controllers.scenes;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A scene with the price that Bezel reaches on it. */
record PricedScene(Scene scene, long price) {
    static Map<Panel, List<PricedScene>> byPanel() {
        return Scene.all().stream()
                .map(scene -> new PricedScene(scene, Scene.price(scene.panel(), scene.frames())))
                .collect(Collectors.groupingBy(row -> row.scene().panel(), LinkedHashMap::new, Collectors.toList()));
    }

    /** Returns the names of the usual peer and the best one. */
    static List<String> peersOf(Panel panel) {
        return panel == Panels.WH2004A ? List.of("RPLCD", "LCDproc") : List.of("u8g2 full", "u8g2 best");
    }

    double ofBudget() {
        return (double) price / scene.budget();
    }
}
