package dev.bezel.demo.gallery;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.column;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.demo.DocPictures;
import dev.bezel.display.Geometry;
import dev.bezel.state.ListState;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PickListTest {
    private final ListState<String> lines = ListState.of(List.of("a", "b", "c", "d"));
    private final List<String> picked = new ArrayList<>();
    private final Bench lcd = Bench.show(
            Geometry.characters(4, 3), column(new PickList(lines, picked::add).grow(), action("OK", () -> {})));

    @Test
    void itIsTheWidgetInTheManual() throws IOException {
        String source = Files.readString(GalleryTest.SOURCES.resolve("PickList.java"));

        assertThat(Files.readString(DocPictures.DOCS.resolve("widgets.md")))
                .contains(source.substring(source.indexOf("import ")));
    }

    @Test
    void itScrollsPicksAndPassesTheFocusOn() {
        lcd.press(UP, DOWN, DOWN, SELECT).assertShows("""
                |  b |
                |> c |
                | OK |
                """);
        lcd.press(DOWN, DOWN).assertShows("""
                |  c |
                |  d |
                |→OK |
                """);
        assertThat(picked).containsExactly("c");
    }

    @Test
    void itFollowsAListThatShrinksToNothing() {
        lcd.press(DOWN, DOWN, DOWN);
        lines.set(List.of("x", "y"));
        lcd.assertShows("""
                |  x |
                |> y |
                | OK |
                """);
        lines.clear();

        assertThat(lcd.press(UP, SELECT).text()).contains("→OK");
        assertThat(lcd.failures()).isEmpty();
    }
}
