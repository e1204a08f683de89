package dev.bezel.text;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.marquee;
import static dev.bezel.Widgets.paragraph;
import static dev.bezel.Widgets.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.App;
import dev.bezel.bench.Bench;
import dev.bezel.canvas.Insets;
import dev.bezel.canvas.Rect;
import dev.bezel.display.Geometry;
import dev.bezel.state.State;
import dev.bezel.theme.PixelTheme;
import dev.bezel.widget.Align;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

class OverhangTest {
    private static final Font FONT = TestFonts.blocks(
            2,
            2,
            3,
            Map.of(
                    'E', new Rect(0, 0, 2, 2),
                    'É', new Rect(0, -2, 2, 4),
                    'j', new Rect(-1, 0, 2, 3),
                    'f', new Rect(0, 0, 5, 1),
                    ' ', new Rect(0, 0, 0, 0)));

    @Test
    void dotsOutsideALabelShowAndGoWithIt() {
        State<String> text = State.of("jÉf");
        Bench lcd = Bench.show(
                Geometry.pixels(15, 8), column(label(text)).font(FONT).align(Align.CENTER, Align.CENTER));
        lcd.assertShows("""
                ...............
                ......##.......
                ......##.......
                ..##..##.#####.
                ..##..##.......
                ..##...........
                ...............
                ...............
                """);

        text.set("EEE");
        assertThat(lcd.picture().toString().replace(".", "").strip()).isEqualTo("######\n######");
    }

    @Test
    void aMarqueeStaysInsideItsSides() {
        Bench lcd =
                Bench.show(Geometry.pixels(12, 4), marquee("ÉÉÉÉÉÉ").font(FONT).padding(new Insets(3, 2, 3, 0)));
        lcd.advance(Duration.ofMillis(1060)).assertShows("""
                ...#.##.#...
                ...#.##.#...
                ...#.##.#...
                ...#.##.#...
                """);
    }

    @RepeatedTest(20)
    void repaintingWhatChangedGivesThePictureOfAFreshStart(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        List<State<String>> texts =
                Stream.generate(() -> State.of("E")).limit(4).toList();
        App app = ui -> {
            ui.pixelTheme(new PixelTheme(FONT));
            return column(
                            row(label(texts.get(0)), label(texts.get(1))),
                            action(texts.get(2), () -> {}),
                            paragraph(texts.get(3)))
                    .padding(2);
        };
        Bench lcd = Bench.show(Geometry.pixels(24, 16), app);
        for (int step = 0; step < 15; step++) {
            texts.get(random.nextInt(4))
                    .set(random.ints(random.nextInt(6), 0, 5)
                            .mapToObj(i -> "EÉjf ".substring(i, i + 1))
                            .collect(Collectors.joining()));
            assertThat(lcd.picture())
                    .isEqualTo(Bench.show(Geometry.pixels(24, 16), app).picture());
        }
    }
}
