package dev.bezel.controllers.scenes;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Prints the priced bus time of every scene, draws it as a chart, and races diozero on the character scenes. */
public final class SceneTable {
    private SceneTable() {}

    record Row(Scene scene, long price) {
        double ofBudget() {
            return (double) price / scene.budget();
        }
    }

    public static void main(String[] args) throws IOException {
        Map<Panel, List<Row>> rows = Scene.all().stream()
                .map(scene -> new Row(scene, Scene.price(scene.panel(), scene.frames())))
                .collect(Collectors.groupingBy(row -> row.scene().panel(), LinkedHashMap::new, Collectors.toList()));
        rows.forEach(SceneTable::print);
        BaselineTable.print();
        Files.writeString(Path.of(args[0]), SceneChart.svg(rows));
        DiozeroRace.print(rows.get(Panels.WH2004A).stream().map(Row::scene).toList());
    }

    static List<String> peersOf(Panel panel) {
        return panel == Panels.WH2004A ? List.of("RPLCD", "LCDproc") : List.of("u8g2 full", "u8g2 best");
    }

    private static void print(Panel panel, List<Row> rows) {
        List<String> peers = peersOf(panel);
        System.out.printf("%n| %s | %s | %s | budget | Bezel | of budget |%n", panel, peers.get(0), peers.get(1));
        System.out.println("|---|--:|--:|--:|--:|--:|");
        rows.forEach(SceneTable::print);
        Scene total = new Scene(
                panel,
                "**total**",
                rows.stream().mapToLong(row -> row.scene().budget()).sum(),
                rows.stream().mapToLong(row -> row.scene().usualPeer()).sum(),
                rows.stream().mapToLong(row -> row.scene().bestPeer()).sum());
        print(new Row(total, rows.stream().mapToLong(Row::price).sum()));
        double meanLog = rows.stream()
                .mapToDouble(row -> Math.log((double) row.scene().bestPeer() / row.price()))
                .average()
                .orElseThrow();
        System.out.printf(
                Locale.ROOT, "%n%s takes %.2f times as long, by geometric mean.%n", peers.get(1), Math.exp(meanLog));
    }

    private static void print(Row row) {
        Scene scene = row.scene();
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %,d | %,d | %,d | %.3f |%n",
                scene.name(),
                scene.usualPeer(),
                scene.bestPeer(),
                scene.budget(),
                row.price(),
                row.ofBudget());
    }
}
