package dev.bezel.storyboard;

import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.toggle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Audit;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.display.Geometry;
import dev.bezel.image.TextPicture;
import dev.bezel.state.State;
import dev.bezel.widget.Widget;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class StoryboardTest {
    private static final Geometry SMALL = Geometry.characters(16, 2);

    private static Storyboard of(Widget screen) {
        return Audit.of(ui -> screen, SMALL).storyboards().get(0);
    }

    @Test
    void eachScreenIsPicturedAsItOpens() {
        Storyboard board = of(menu("Oven", toggle("Lamp", State.of(true)), menu("Setup", number("Fan", State.of(2)))));

        assertThat(board.scenes()).extracting(Storyboard.Scene::route).containsExactly(List.of(), List.of(1));
        assertThat(board.first().texts()).containsExactly("Lamp", "Setup");
        assertThat(TextPicture.of(board.scenes().get(1).picture(), SMALL)).isEqualTo("""
                |Setup           |
                |→Fan           2|
                """);
    }

    @Test
    void theAppsTextsStayTextInThePage() {
        String html = of(menu("\"><script>", menu("<b>A & B", label("<img src=x onerror=alert(1)>"))))
                .toHtml();

        assertThat(html)
                .doesNotContain("<script", "<b>", "<img")
                .contains("aria-label=\"&quot;&gt;&lt;script&gt;\"", "<h2>&lt;b&gt;A &amp; B</h2>")
                .contains("<p class=\"fault\">cut: &quot;&lt;img src=x onerror=alert(1)&gt;&quot;</p>");
    }

    @Test
    void aPictureInThePageHasTheSameDotsWithGapsBetweenCells() {
        Storyboard board = of(label("Hi_________ there"));
        Bitmap drawn = new Bitmap(SMALL.size());

        Pattern.compile("M(\\d+) (\\d+)h(\\d+)")
                .matcher(board.toHtml())
                .results()
                .forEach(run -> {
                    int x = Integer.parseInt(run.group(1));
                    int y = Integer.parseInt(run.group(2));
                    drawn.canvas().fill(new Rect(x - x / 6, y - y / 9, Integer.parseInt(run.group(3)), 1), Ink.SET);
                });

        assertThat(drawn).isEqualTo(board.first().picture());
    }

    @Test
    void aFindingStaysOnOneLine() {
        Finding finding = new Finding(Finding.Kind.CUT, List.of("A\nB"), "lcd", Optional.empty(), "\033[2J");

        assertThat(finding).hasToString("lcd: A\\nB: cut: \\u001b[2J");
    }
}
