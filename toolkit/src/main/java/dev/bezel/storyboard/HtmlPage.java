package dev.bezel.storyboard;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.log.SafeText;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a storyboard as nested lists, with each picture as SVG. */
final class HtmlPage {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <style>
            body { font: 15px/1.4 system-ui, sans-serif; margin: 2em; color: #222; }
            ol { list-style: none; margin: 0; padding: 0; }
            ol ol { margin-left: 1em; padding-left: 1.5em; border-left: 2px solid #ccc; }
            section { display: flex; flex-wrap: wrap; gap: 1em; align-items: flex-start; padding: .6em 0; }
            @media print { section { break-inside: avoid; } }
            svg { background: #d5dfc3; fill: #1c2416; padding: 6px; border-radius: 4px; max-width: 100%; }
            section div { flex: 1 1 16em; }
            h2 { font-size: 1.1em; margin: 0; }
            p { margin: .2em 0; }
            .fault { color: #b3261e; font-weight: 600; }
            .note { color: #666; font-size: .9em; }
            </style>
            """;
    private static final int WANTED_WIDTH = 300;

    private final Storyboard board;
    private final StringBuilder html = new StringBuilder(HEAD);

    HtmlPage(Storyboard board) {
        this.board = board;
    }

    String write() {
        String title = escaped(board.first().name() + " on " + board.panel());
        html.append("<title>")
                .append(title)
                .append("</title>\n<h1>")
                .append(title)
                .append("</h1>\n");
        list(List.of(board.first()));
        return html.append("</html>\n").toString();
    }

    private void list(List<Storyboard.Scene> scenes) {
        html.append("<ol>\n");
        for (Storyboard.Scene scene : scenes) {
            html.append("<li><section>");
            picture(scene);
            html.append("<div><h2>").append(escaped(scene.name())).append("</h2>\n");
            html.append(scene.texts().stream()
                    .map(text -> "<bdi>" + escaped(text) + "</bdi>")
                    .collect(Collectors.joining(" · ", "<p>", "</p>\n")));
            for (Finding finding : scene.findings()) {
                html.append(finding.isFault() ? "<p class=\"fault\">" : "<p class=\"note\">")
                        .append(escaped(finding.summary()))
                        .append("</p>\n");
            }
            html.append("</div></section>\n");
            if (!scene.children().isEmpty()) {
                list(scene.children());
            }
            html.append("</li>\n");
        }
        html.append("</ol>\n");
    }

    /** Each run of dots is a rectangle. Character cells are a dot apart, as on the glass. */
    private void picture(Storyboard.Scene scene) {
        Bitmap dots = scene.picture();
        Size cell = board.geometry().cell();
        int width = spread(dots.width() - 1, cell.width()) + 1;
        int height = spread(dots.height() - 1, cell.height()) + 1;
        int scale = Math.max(2, WANTED_WIDTH / Math.max(1, Math.max(width, height)));
        html.append("<svg role=\"img\" aria-label=\"" + escaped(scene.name()) + "\" width=\"" + scale * width
                + "\" viewBox=\"0 0 " + width + " " + height + "\" shape-rendering=\"crispEdges\"><path d=\"");
        for (int y = 0; y < dots.height(); y++) {
            int run = 0;
            for (int x = 0; x < dots.width(); x++) {
                run = dots.get(x, y) ? run + 1 : 0;
                boolean endsCell = cell.width() > 1 && (x + 1) % cell.width() == 0;
                if (run > 0 && (endsCell || x + 1 == dots.width() || !dots.get(x + 1, y))) {
                    html.append("M" + spread(x + 1 - run, cell.width()) + " " + spread(y, cell.height()) + "h" + run
                            + "v1h-" + run + "z");
                    run = 0;
                }
            }
        }
        html.append("\"/></svg>\n");
    }

    private static int spread(int dot, int cell) {
        return cell > 1 ? dot + dot / cell : dot;
    }

    private static String escaped(String text) {
        return SafeText.of(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
