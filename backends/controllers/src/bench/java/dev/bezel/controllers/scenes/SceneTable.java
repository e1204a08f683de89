package dev.bezel.controllers.scenes;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints the priced bus time of every scene, and races diozero on the character scenes. */
public final class SceneTable {
    private SceneTable() {}

    public static void main(String[] args) throws IOException {
        Map<Panel, List<PricedScene>> rows = PricedScene.byPanel();
        rows.forEach(SceneTable::print);
        BaselineTable.print();
        CaptureTable.print();
        FocusTable.print();

        DiozeroRace.print(
                rows.get(Panels.WH2004A).stream().map(PricedScene::scene).toList());
    }

    private static void print(Panel panel, List<PricedScene> rows) {
        List<String> peers = PricedScene.peersOf(panel);
        System.out.printf("%n| %s | %s | %s | budget | Bezel | of budget |%n", panel, peers.get(0), peers.get(1));
        System.out.println("|---|--:|--:|--:|--:|--:|");
        rows.forEach(SceneTable::print);
        Scene total = new Scene(
                panel,
                "**total**",
                rows.stream().mapToLong(row -> row.scene().budget()).sum(),
                rows.stream().mapToLong(row -> row.scene().usualPeer()).sum(),
                rows.stream().mapToLong(row -> row.scene().bestPeer()).sum());
        print(new PricedScene(total, rows.stream().mapToLong(PricedScene::price).sum()));
        double meanLog = rows.stream()
                .mapToDouble(row -> Math.log((double) row.scene().bestPeer() / row.price()))
                .average()
                .orElseThrow();
        System.out.printf(
                Locale.ROOT, "%n%s takes %.2f times as long, by geometric mean.%n", peers.get(1), Math.exp(meanLog));
    }

    private static void print(PricedScene row) {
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
