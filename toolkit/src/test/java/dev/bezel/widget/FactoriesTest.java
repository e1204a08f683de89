package dev.bezel.widget;

import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.icon;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.paragraph;
import static dev.bezel.Widgets.picture;
import static dev.bezel.Widgets.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.display.Geometry;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.theme.PixelTheme;
import java.util.List;
import org.junit.jupiter.api.Test;

class FactoriesTest {
    private static final Geometry DOTS = Geometry.pixels(60, 16);

    @Test
    void listsAndFixedTextsMakeWidgets() {
        Bench.show(
                        Geometry.characters(13, 3),
                        column(List.of(
                                row(List.of(label("a"), label("b"))),
                                menu("About", List.of(item("Firmware", "3.1"))).grow())))
                .assertShows("""
                |ab           |
                |About        |
                |→Firmware 3.1|
                """);
    }

    @Test
    void iconsAndPicturesFollowTheirValues() {
        State<Icon> sign = State.of(Icon.PLAY);
        State<Bitmap> dots = State.of(Bitmap.of("..", ".."));
        Bench signs = Bench.show(Geometry.pixels(5, 8), icon(sign));
        Bench pictures = Bench.show(Geometry.pixels(2, 2), picture(dots));

        sign.set(Icon.PAUSE);
        dots.set(Bitmap.of("##", ".#"));

        assertThat(signs.picture()).isEqualTo(Icon.PAUSE.bitmap());
        pictures.assertShows("##\n.#");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bitmap.of("##", "#"))
                .withMessageContaining("Row 2");
    }

    @Test
    void threeValuesCombine() {
        List<State<String>> parts = List.of(State.of("a"), State.of("b"), State.of("c"));
        Bench lcd = Bench.show(
                Geometry.characters(3, 1),
                label(Value.combine(parts.get(0), parts.get(1), parts.get(2), (a, b, c) -> a + b + c)));

        parts.get(0).set("x");
        lcd.assertShows("|xbc|");
        parts.get(1).set("y");
        lcd.assertShows("|xyc|");
        parts.get(2).set("z");
        lcd.assertShows("|xyz|");
    }

    @Test
    void aFontCanFollowAParagraphOrAnAlignment() {
        Bitmap large = new Bitmap(DOTS.size());
        Font.large().draw(large.canvas(), "Hi", 0, 0, Ink.SET);

        assertThat(Bench.show(DOTS, paragraph("Hi").font(Font.large())).picture())
                .isEqualTo(large);
        assertThat(Bench.show(DOTS, label("Hi").align(Align.START).font(Font.large()))
                        .picture())
                .isEqualTo(large);
        assertThat(new PixelTheme().font()).isSameAs(Font.proportional());
    }
}
