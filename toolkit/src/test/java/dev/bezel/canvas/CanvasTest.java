package dev.bezel.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

class CanvasTest {
    private static String drawn(int width, int height, Consumer<Canvas> drawing) {
        Bitmap picture = new Bitmap(width, height);
        drawing.accept(picture.canvas());
        return picture.toString();
    }

    @Test
    void linesIncludeBothEnds() {
        assertThat(drawn(9, 4, canvas -> {
                    canvas.line(0, 0, 6, 2, Ink.SET);
                    canvas.line(8, 3, 7, 0, Ink.SET);
                    canvas.line(0, 3, 0, 3, Ink.SET);
                }))
                .isEqualTo("""
                        ##.....#.
                        ..###..#.
                        .....##.#
                        #.......#
                        """);
    }

    @Test
    void circleIsTheRimOfItsDisc() {
        assertThat(drawn(17, 7, canvas -> {
                    canvas.circle(3, 3, 3, Ink.SET);
                    canvas.fillCircle(11, 3, 3, Ink.SET);
                    canvas.circle(16, 3, 0, Ink.SET);
                    canvas.circle(16, 0, -1, Ink.SET);
                }))
                .isEqualTo("""
                        ..###.....###....
                        .#...#...#####...
                        #.....#.#######..
                        #.....#.#######.#
                        #.....#.#######..
                        .#...#...#####...
                        ..###.....###....
                        """);
    }

    @Test
    void inksSetClearAndInvert() {
        assertThat(drawn(8, 4, canvas -> {
                    canvas.rectangle(canvas.bounds(), Ink.SET);
                    canvas.fill(new Rect(0, 0, 2, 2), Ink.CLEAR);
                    canvas.fill(new Rect(5, 2, 9, 9), Ink.INVERT);
                }))
                .isEqualTo("""
                        ..######
                        .......#
                        #....##.
                        #####...
                        """);
    }

    @Test
    void viewsMoveTheOriginAndCannotDrawOutsideTheirParent() {
        assertThat(drawn(8, 4, canvas -> {
                    Canvas view = canvas.view(new Rect(1, 1, 3, 2));
                    view.view(new Rect(1, -5, 50, 50)).fill(Ink.SET);
                    canvas.translated(6, 0).clipped(new Rect(0, 0, 1, 3)).fill(Ink.SET);
                }))
                .isEqualTo("""
                        ......#.
                        ..##..#.
                        ..##..#.
                        ........
                        """);
    }

    @Test
    void shapesFarLargerThanTheCanvasAreCutOff() {
        assertThat(drawn(3, 3, canvas -> {
                    canvas.line(Integer.MIN_VALUE, 0, Integer.MAX_VALUE, 0, Ink.SET);
                    canvas.fill(new Rect(2, 2, Integer.MAX_VALUE, Integer.MAX_VALUE), Ink.SET);
                    canvas.circle(1, 1, Integer.MAX_VALUE, Ink.SET);
                }))
                .isEqualTo("""
                        ###
                        ...
                        ..#
                        """);
    }

    @Test
    void aPictureCanBeBlittedOntoItself() {
        Bitmap picture = Bitmap.parse("#\n.\n.\n");
        picture.canvas().blit(picture, 0, 1, Ink.SET);
        assertThat(picture).hasToString("#\n#\n.\n");
    }

    @RepeatedTest(100)
    void blitAtAnyOffsetEqualsCopyingDotByDot(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        Bitmap source = noise(random, 1 + random.nextInt(200), 3);
        Bitmap actual = noise(random, 1 + random.nextInt(200), 4);
        Bitmap expected = actual.copy();
        int left = random.nextInt(260) - 130;
        int top = random.nextInt(5) - 2;
        Ink ink = Ink.values()[random.nextInt(3)];

        actual.canvas().blit(source, left, top, ink);

        for (int y = 0; y < expected.height(); y++) {
            for (int x = 0; x < expected.width(); x++) {
                if (Rect.of(source.size()).contains(x - left, y - top) && source.get(x - left, y - top)) {
                    expected.set(x, y, ink == Ink.SET || (ink == Ink.INVERT && !expected.get(x, y)));
                }
            }
        }
        assertThat(actual).isEqualTo(expected);
    }

    @RepeatedTest(200)
    void invertingInTwoClippedHalvesEqualsSettingInOne(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        int[] n = random.ints(4, -10, 80).toArray();
        BiConsumer<Canvas, Ink> shape =
                switch (seed.getCurrentRepetition() % 4) {
                    case 0 -> (canvas, ink) -> canvas.line(n[0], n[1], n[2], n[3], ink);
                    case 1 -> (canvas, ink) -> canvas.rectangle(new Rect(n[0], n[1], n[2] / 4, n[3] / 4), ink);
                    case 2 -> (canvas, ink) -> canvas.circle(n[0], n[1], n[2] / 2, ink);
                    default -> (canvas, ink) -> canvas.fillCircle(n[0], n[1], n[2] / 2, ink);
                };
        int cut = random.nextInt(70);

        assertThat(drawn(70, 70, canvas -> {
                    shape.accept(canvas.clipped(new Rect(0, 0, cut, 70)), Ink.INVERT);
                    shape.accept(canvas.clipped(new Rect(cut, 0, 70, 70)), Ink.INVERT);
                }))
                .isEqualTo(drawn(70, 70, canvas -> shape.accept(canvas, Ink.SET)));
    }

    private static Bitmap noise(Random random, int width, int height) {
        Bitmap picture = new Bitmap(width, height);
        for (int i = 0; i < width * height; i++) {
            picture.set(i % width, i / width, random.nextBoolean());
        }
        return picture;
    }
}
