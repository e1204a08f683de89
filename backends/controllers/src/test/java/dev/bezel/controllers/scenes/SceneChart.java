package dev.bezel.controllers.scenes;

import dev.bezel.controllers.Panel;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Bezel's bus time on each scene as a share of the better peer's, with a mark for the budget. */
final class SceneChart {
    private static final int COLUMN = 300;
    private static final int LABELS = 78;
    private static final int FULL_BAR = 150;
    private static final int ROW = 22;

    private SceneChart() {}

    static String svg(Map<Panel, List<PricedScene>> panels) {
        StringBuilder svg = new StringBuilder("""
                <svg xmlns="http://www.w3.org/2000/svg" width="920" height="290" \
                font-family="sans-serif" font-size="12">
                <rect width="920" height="290" fill="#fff"/>
                <text x="14" y="24" font-size="15">Bezel's bus time (blue) as a share of the peer's (grey). Shorter is \
                better; the mark is the budget.</text>
                """);
        int left = 14;
        for (Map.Entry<Panel, List<PricedScene>> panel : panels.entrySet()) {
            svg.append(text(
                    left,
                    56,
                    panel.getKey() + " against "
                            + PricedScene.peersOf(panel.getKey()).get(1)));
            int top = 70;
            for (PricedScene row : panel.getValue()) {
                svg.append(row(row, left, top));
                top += ROW;
            }
            left += COLUMN;
        }
        return svg + "</svg>\n";
    }

    private static String row(PricedScene row, int left, int top) {
        double share = (double) row.price() / row.scene().bestPeer();
        double budget = (double) row.scene().budget() / row.scene().bestPeer();
        int bars = left + LABELS;
        return text(left, top + 12, row.scene().name())
                + box(bars, top, FULL_BAR, "#dde1e6")
                + box(bars, top, share * FULL_BAR, "#2f6fed")
                + box(bars + budget * FULL_BAR - 1, top, 2, "#14181f")
                + text(bars + 6 + (int) (Math.max(1, share) * FULL_BAR), top + 12, Math.round(100 * share) + "%");
    }

    private static String text(int x, int y, String text) {
        return "<text x=\"" + x + "\" y=\"" + y + "\">" + text + "</text>\n";
    }

    private static String box(double x, int y, double width, String colour) {
        return String.format(
                Locale.ROOT,
                "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"15\" fill=\"%s\"/>\n",
                x,
                y,
                width,
                colour);
    }
}
