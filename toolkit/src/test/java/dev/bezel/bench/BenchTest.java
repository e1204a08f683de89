package dev.bezel.bench;

import static dev.bezel.Widgets.label;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bezel.display.Geometry;
import org.junit.jupiter.api.Test;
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
}
