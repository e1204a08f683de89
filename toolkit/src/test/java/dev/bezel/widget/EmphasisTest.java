package dev.bezel.widget;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.picture;
import static dev.bezel.Widgets.row;
import static dev.bezel.input.Key.SELECT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Geometry;
import dev.bezel.menu.Menu;
import dev.bezel.state.State;
import dev.bezel.state.Subscription;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class EmphasisTest {
    private static final Duration HALF = Duration.ofMillis(500);

    private final State<Boolean> on = State.of(true);

    @Test
    void invertingTakesInThePadding() {
        Bench lcd = Bench.show(
                Geometry.pixels(6, 3), row(picture(Bitmap.of("#.")).padding(1).invertedWhen(on)));
        lcd.assertShows("""
                ####..
                #.##..
                ####..
                """);
        on.set(false);
        lcd.assertShows("""
                ......
                .#....
                ......
                """);
    }

    @Test
    void onCellsAStarStandsForTheInversionAndNothingMoves() {
        Bench lcd = Bench.show(Geometry.characters(8, 1), row(label("Hot").invertedWhen(on), label("95")));
        lcd.assertShows("|Hot*95  |");
        on.set(false);
        lcd.assertShows("|Hot 95  |");
    }

    @Test
    void aBlinkingWidgetKeepsItsRoomAndAllBlinkTogether() {
        State<Boolean> later = State.of(false);
        Bench lcd = Bench.show(
                Geometry.characters(6, 1),
                row(label("A").blinkingWhen(on), label("B"), label("C").blinkingWhen(later)));
        lcd.advance(HALF.dividedBy(2)).assertShows("|ABC   |");
        later.set(true);
        lcd.advance(HALF.dividedBy(2)).assertShows("| B    |");
        lcd.advance(HALF).assertShows("|ABC   |");
        lcd.advance(HALF);
        on.set(false);
        lcd.assertShows("|AB    |");
    }

    @Test
    void whatIsInvertedBlinksOnlyItsInversion() {
        Bench.show(
                        Geometry.pixels(2, 1),
                        picture(Bitmap.of("#.")).invertedWhen(on).blinkingWhen(on))
                .assertShows(".#")
                .advance(HALF)
                .assertShows("#.");
    }

    @Test
    void aBlinkingRowKeepsItsMarkAndASubmenuBlinksOnlyAsARow() {
        Bench lcd = Bench.show(
                Geometry.characters(8, 2),
                menu("Top", menu("Faults", action("Fan", () -> {})).blinkingWhen(on)));
        lcd.advance(HALF).assertShows("""
                |Top     |
                |→       |
                """);
        lcd.press(SELECT).assertShows("""
                |Faults  |
                |→Fan    |
                """);
    }

    @Test
    void aSubmenuThatComesBackStillBlinks() {
        Widget faults = menu("Faults").blinkingWhen(on);
        Menu top = menu("Top", faults);
        Bench lcd = Bench.show(Geometry.characters(8, 2), top);
        top.remove(faults);
        lcd.advance(HALF);
        top.add(faults);
        assertThat(lcd.text()).doesNotContain("Fault");
        assertThat(lcd.advance(HALF).text()).contains("Fault");
    }

    @Test
    void nothingWaitsOnceNothingBlinks() {
        AtomicInteger timers = new AtomicInteger();
        Surroundings counting = new Surroundings() {
            @Override
            public Subscription after(Duration delay, Runnable action) {
                timers.incrementAndGet();
                return timers::decrementAndGet;
            }
        };
        State<Boolean> shown = State.of(true);
        WidgetTree tree =
                new WidgetTree(label("A").blinkingWhen(on).visibleWhen(shown), Geometry.pixels(8, 8), counting);
        for (State<Boolean> condition : List.of(on, shown)) {
            tree.paint();
            assertThat(timers).hasValue(1);
            condition.set(false);
            tree.paint();
            assertThat(timers).hasValue(0);
            condition.set(true);
        }
    }
}
