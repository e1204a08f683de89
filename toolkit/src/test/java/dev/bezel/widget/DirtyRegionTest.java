package dev.bezel.widget;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import java.util.Random;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

class DirtyRegionTest {
    private final DirtyRegion region = new DirtyRegion();

    @Test
    void distantChangesStayApart() {
        region.add(new Rect(0, 0, 10, 8));
        region.add(new Rect(200, 56, 10, 8));

        assertThat(region.drain()).containsExactlyInAnyOrder(new Rect(0, 0, 10, 8), new Rect(200, 56, 10, 8));
        assertThat(region.isEmpty()).isTrue();
    }

    @Test
    void neighboursThatMakeARectangleAreJoined() {
        region.add(new Rect(0, 0, 10, 8));
        region.add(new Rect(0, 16, 10, 8));
        region.add(new Rect(0, 4, 10, 14));

        assertThat(region.drain()).containsExactly(new Rect(0, 0, 10, 24));
    }

    @RepeatedTest(100)
    void holdsEachAddedDotOnceAndNoOther(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        Bitmap added = new Bitmap(60, 60);
        for (int i = 0; i < 15; i++) {
            Rect area = new Rect(random.nextInt(40), random.nextInt(40), random.nextInt(20), random.nextInt(20));
            added.canvas().fill(area, Ink.SET);
            region.add(area);
        }

        Bitmap held = new Bitmap(60, 60);
        region.drain().forEach(area -> held.canvas().fill(area, Ink.INVERT));
        assertThat(held).isEqualTo(added);
    }
}
