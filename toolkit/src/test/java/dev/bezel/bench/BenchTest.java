package dev.bezel.bench;

import static dev.bezel.Widgets.label;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bezel.display.Geometry;
import dev.bezel.state.State;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BenchTest {
    @Test
    void aWrongPictureFailsWithBothAndTheirDifference() {
        Bench lcd = Bench.show(Geometry.characters(4, 1), label("Cold"));

        assertThatThrownBy(() -> lcd.assertShows("|Gold|"))
                .isInstanceOf(AssertionError.class)
                .hasMessageEndingWith("""
                        Expected:
                        |Gold|
                        Actual:
                        |Cold|
                        Difference:
                        .X....
                        """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "|Cold|", "|Cold|\n|    |\n|    |", "...."})
    void aPictureOfAnotherSizeFails(String picture) {
        Bench lcd = Bench.show(Geometry.characters(4, 2), label("Cold"));

        assertThatThrownBy(() -> lcd.assertShows(picture)).isInstanceOf(AssertionError.class);
    }

    @Test
    void aSnapshotIsStoredOnceAndThenCompared(@TempDir Path folder) {
        Path snapshot = folder.resolve("screens/cold.txt");
        State<String> text = State.of("Cold");
        Bench lcd = Bench.show(Geometry.pixels(30, 8), label(text));
        assumeTrue(!Boolean.getBoolean(Bench.UPDATE_SNAPSHOTS), "Snapshots are being updated");

        assertThatThrownBy(() -> lcd.assertMatches(snapshot)).hasMessageContaining("now stored");
        lcd.assertMatches(snapshot);
        text.set("Gold");
        assertThatThrownBy(() -> lcd.assertMatches(snapshot))
                .hasMessageContainingAll("Difference:", "X", Bench.UPDATE_SNAPSHOTS);
    }
}
