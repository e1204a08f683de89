package dev.bezel.theme;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.bar;
import static dev.bezel.Widgets.checkBox;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.frame;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.password;
import static dev.bezel.Widgets.radio;
import static dev.bezel.Widgets.row;
import static dev.bezel.Widgets.slider;
import static dev.bezel.Widgets.spacer;
import static dev.bezel.Widgets.symbol;
import static dev.bezel.Widgets.tabs;
import static dev.bezel.Widgets.time;
import static dev.bezel.Widgets.toggle;
import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.Ui;
import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.display.Geometry;
import dev.bezel.menu.Menu;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.widget.Widget;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApplianceThemeTest {
    private static final Path PICTURES = Path.of("src/test/resources/pictures");

    private Ui ui;

    private Bench show(int width, int height, Widget screen) {
        return Bench.show(Geometry.pixels(width, height), given -> {
            ui = given;
            ui.pixelTheme(new ApplianceTheme());
            return screen;
        });
    }

    private static Menu settings() {
        return menu(
                "Settings",
                time("Wake", State.of(LocalTime.of(7, 30))).icon(Symbol.CLOCK),
                toggle("Heating", State.of(true)).icon(Symbol.FLAME),
                checkBox("Chime", State.of(false)).icon(Symbol.BELL),
                menu(
                                "Display",
                                radio("Day", State.of(1), 1),
                                slider("Light", State.of(40)),
                                password("Key", State.of("")))
                        .icon(Symbol.DISPLAY),
                action("A name that no panel has room for in one line", () -> {})
                        .icon(Symbol.INFO));
    }

    @ParameterizedTest
    @CsvSource({"72, 40", "128, 32", "128, 64", "240, 128"})
    void aMenuAdaptsToThePanel(int width, int height) {
        show(width, height, settings()).assertMatches(PICTURES.resolve("appliance-" + width + "x" + height + ".txt"));
    }

    @Test
    void theMarkMovesFromTheNameToThePartThatIsEdited() {
        show(128, 12, time("Wake", State.of(LocalTime.of(7, 30))))
                .press(SELECT, SELECT)
                .assertMatches(PICTURES.resolve("appliance-editing.txt"));
    }

    @Test
    void aDialogHasAnIconAndNothingRoundIt() {
        Bench lcd = show(128, 64, settings());
        ui.confirm("Descale now?", () -> {});
        Bitmap overMenu =
                lcd.assertMatches(PICTURES.resolve("appliance-dialog.txt")).picture();

        lcd = show(128, 64, spacer());
        ui.confirm("Descale now?", () -> {});
        assertThat(lcd.picture()).isEqualTo(overMenu);
    }

    @Test
    void aToastHidesTheWholeOfEachLineThatItTouchesAndGivesItBack() {
        Function<String, Widget> screen = low -> column(label("Above"), spacer(), label(low), label(low));
        Bench lcd = show(128, 64, screen.apply("Wide enough to stick out"));
        Bitmap before = lcd.picture();
        ui.toast("Saved");
        Bitmap covered = lcd.picture();
        assertThat(lcd.advance(Duration.ofSeconds(3)).picture()).isEqualTo(before);

        lcd = show(128, 64, screen.apply(""));
        ui.toast("Saved");
        assertThat(lcd.picture()).isEqualTo(covered);
    }

    @Test
    void aFurtherFontGivesTheCharactersThatItsOwnLack() {
        Theme theme = new ApplianceTheme().orElse(Font.proportional()).sizedFor(new Size(240, 128));

        assertThat(new ApplianceTheme().font().canDraw("コーヒー")).isFalse();
        assertThat(List.of(theme.font(), theme.titleFont().orElseThrow())).allMatch(font -> font.canDraw("コーヒー"));
    }

    @RepeatedTest(30)
    void anyKeysAtAnySizeLeaveThePictureThatAFreshPaintingGives(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        int most = seed.getCurrentRepetition() % 3 == 0 ? 12 : 140;
        Widget screen = tabs().tab("List", settings())
                .tab("Tiles", settings().asTiles())
                .tab("Frame", frame("Title", row(symbol(Symbol.FAN).large(), bar(Value.of(30)))));
        Bench lcd = show(random.nextInt(2 * most), random.nextInt(most), screen);
        for (int step = 0; step < 40; step++) {
            switch (random.nextInt(12)) {
                case 0 -> ui.toast("Saved");
                case 1 -> ui.message("Done");
                default ->
                    lcd.press(List.of(UP, DOWN, DOWN, SELECT, SELECT, BACK).get(random.nextInt(6)));
            }
            Bitmap stepwise = lcd.picture();
            ui.pixelTheme(new ApplianceTheme());
            assertThat(lcd.picture()).isEqualTo(stepwise);
        }
        assertThat(lcd.failures()).isEmpty();
    }
}
