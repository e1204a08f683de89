package dev.bezel.controllers.ssd1322;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.emulator.DecodedInstruction;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.display.Backlight;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Ssd1322Test {
    private static final Panel PANEL = Panels.named("ssd1322-256x64");

    /** The commands with which the usual module shows RAM, followed by a window on its top left 8x2 dots. */
    private static final String ON = "CA [3F] A0 [14] [11] AF 15 [1C] [1D] 75 [00] [01] ";

    private final TestModule module = new TestModule(PANEL);

    @BeforeEach
    void clearRam() {
        module.show(module.text());
    }

    /** No driver is involved: the chip is reset, and given bytes whose effect the data sheet describes. */
    @ParameterizedTest
    @CsvSource({
        "5C [F0] [0F] [FF] [00] [0F], 0/0 3/0 4/0 5/0 1/1",
        "5C [00] [00] [00] [00] [00] [00] [00] [00] [F0], 0/0",
        "5C [12] [00], 1/0",
        "A0 [10] [11] 5C [F0] [00], 3/0",
        "A0 [15] [11] 5C [F0] [00] [F0] [00] [F0], 0/0 4/0 0/1",
        "A0 [06] [11] 5C [F0] [00], 255/63",
        "A0 [14] [01] 5C [F0] [00] 15 [5B] [5B] 5C [00] [0F], 255/0",
        "5C [F0] A2 [7F], 0/1",
        "5C [F0] [00] [00] [00] [0F] A8 [01] [3F], 1/1",
        "5C [F0] A4, ''",
        "5C [F0] AE, ''",
        "FD [16] 5C [F0] [00] AE FD [12] 5C [0F], 1/0",
        "A1 5C [F0], 0/0",
        "5C [10] B8 [01] [02] [03] [04] [05] [06] [07] [08] [09] [0A] [0B] [0C] [0D] [0E] [0F], ''",
        "5C [10] B8 [01] [02] [03] [04] [05] [06] [07] [08] [09] [0A] [0B] [0C] [0D] [0E] [0F] 00, 0/0"
    })
    void commandsPutDotsWhereTheSheetSays(String bytes, String dots) {
        assertThat(module.write(ON + bytes).inked()).isEqualTo(dots);
        assertThat(module.brokenRules()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "15 [00] [78], UNDEFINED_ADDRESS",
        "CA [7F], DUTY",
        "A0 [34] [11], REGISTER_VALUE",
        "B1 [E1], REGISTER_VALUE",
        "B3 [9B], REGISTER_VALUE",
        "A8 [02] [01], REGISTER_VALUE",
        "75 [00] [3F] [FF], UNKNOWN_INSTRUCTION",
        "C1 9F, UNKNOWN_INSTRUCTION"
    })
    void whatTheSheetForbidsIsReported(String bytes, Rule rule) {
        assertThat(module.write(bytes).brokenRules()).containsExactly(rule);
    }

    @ParameterizedTest
    @CsvSource({"POWER_ON, 290000000, POWER_ON", "RESET_PULSE, 99000, RESET"})
    void theChipNeedsItsTimeToStart(Wait wait, long nanos, Rule rule) {
        TestModule hasty = new TestModule(PANEL.withWait(wait, Duration.ofNanos(nanos)));
        hasty.send(hasty.text());
        assertThat(hasty.brokenRules()).containsExactly(rule);
    }

    /** The emulator accepts any voltage, so only the bytes can show that these are the usual ones. */
    @Test
    void itStartsWithTheUsualSettings() {
        assertThat(TestModule.hex(module.decoded))
                .startsWith("FD [12] B3 [91] CA [3F] A2 [00] A0 [14] [11] AB [01] B4 [A0] [FD] C7 [0F] B9 B1 [E2]")
                .contains("BB [1F] B6 [08] BE [07] A6 A9 A1 [00] AE 15 [1C] [5B] 75 [00] [3F] 5C [00]")
                .endsWith("[00] C1 [9F] AF");
    }

    @Test
    void aMirroredModuleGetsItsOwnOffsetAndDirections() {
        TestModule mirrored = new TestModule(
                PANEL.withController(Ssd1322.of().withReversed(true, true).withColumnOffset(24)));
        assertThat(TestModule.hex(mirrored.show(mirrored.text("Hi")))).contains("A0 [16] [11]", "15 [18] [57]");
    }

    @Test
    void aSmallChangeTakesOneWindowWhichIsThenReused() {
        Bitmap picture = module.text();
        picture.canvas().fill(new Rect(9, 20, 2, 2), Ink.SET);
        assertThat(TestModule.hex(module.show(picture))).isEqualTo("15 [1E] [1E] 75 [14] [15] 5C [0F] [F0] [0F] [F0]");
        assertThat(TestModule.hex(module.show(module.text()))).isEqualTo("5C [00] [00] [00] [00]");
    }

    @ParameterizedTest
    @CsvSource({"40, 1", "80, 2"})
    void aGapIsRewrittenWhereThatBeatsAnotherWindow(int x, int windows) {
        Bitmap picture = module.text();
        picture.set(0, 0, true);
        picture.set(x, 0, true);
        assertThat(module.show(picture))
                .filteredOn(sent -> !sent.rs() && sent.value() == 0x5C)
                .hasSize(windows);
    }

    /** It scrolls twice round RAM in each direction. Seven rows do not divide 128, so some windows cross its end. */
    @Test
    void aScrollSendsOnlyTheNewRowsAndMovesTheStartLineLast() {
        Bitmap tall = new Bitmap(256, 64 + 7 * 37);
        Random random = new Random(1);
        for (int dot = 0; dot < 20_000; dot++) {
            tall.set(random.nextInt(tall.width()), random.nextInt(tall.height()), true);
        }
        for (int step = 0; step <= 2 * 37; step++) {
            int top = 7 * (37 - Math.abs(step - 37));
            Bitmap picture = module.text();
            picture.canvas().blit(tall, 0, -top, Ink.SET);
            List<DecodedInstruction> sent = module.show(picture);
            if (step > 0) {
                assertThat(sent).hasSizeLessThanOrEqualTo(7 * 128 + 13);
                assertThat(TestModule.hex(sent)).endsWith("A1 [%02X]".formatted(top % 128));
            }
        }
    }

    /** The glass is compared after each byte that is not RAM, and so also after each row. */
    @Test
    void onAHealthyPanelRepairChangesNoDotAndStaysShort() {
        module.show(module.text("", "One", "Two", "Three", "Four", "Five", "Six", "Seven"));
        Bitmap picture = module.text("One", "Two", "Three", "Four", "Five", "Six", "Seven");
        module.show(picture);
        module.emulator.log().onInstruction(sent -> {
            if (!sent.meaning().startsWith("write row")) {
                assertThat(module.emulator.glass()).isEqualTo(picture);
            }
        });

        for (Duration passed = Duration.ZERO; passed.toSeconds() < 9; ) {
            long start = module.time.nanos();
            passed = passed.plus(module.display.repair().orElseThrow());
            assertThat(module.time.nanos() - start).isLessThan(1_000_000);
        }
        module.show(picture);
    }

    @Test
    void theBrightnessFollowsTheContrastTheBacklightAndTheMasterCurrent() {
        module.display.contrast(100);
        assertThat(module.emulator.contrast()).isEqualTo(100);
        module.display.light(Backlight.ON.withLevel(0.2));
        assertThat(module.emulator.contrast()).isEqualTo(20);
        assertThat(module.write("C1 [9F] C7 [07]").emulator.contrast()).isEqualTo(25);
    }
}
