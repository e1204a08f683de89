package dev.bezel.controllers.t6963c;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.RandomFrames;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.emulator.DecodedInstruction;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.display.Geometry;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands are in brackets, since RS is high for them. */
class T6963cTest {
    private static final String AT_ZERO = "00 00 [42] 28 00 [43] [80] [98] 00 00 [24]";

    @ParameterizedTest
    @CsvSource({
        "t6963c-240x64, [B0] C1 80 [B2], ##.....##.",
        "t6963c-240x64-6dot, [B0] C1 20 [B2], .....##...",
        "t6963c-240x64, FF 81 [C0] 00 [C4] [FF], #......##.",
        "t6963c-240x64, 01 00 [24] 40 [C2] FF [C4] [F7], .#######.#"
    })
    void bytesLieWithTheirHighestUsedBitOnTheLeft(String panel, String bytes, String dots) {
        TestModule module = new TestModule(Panels.named(panel)).write(AT_ZERO).write(bytes);

        assertThat(module.corner(10, 1).strip()).isEqualTo(dots);
        assertThat(module.brokenRules()).isEmpty();
    }

    @Test
    void autoModeTakesNoOtherCommand() {
        TestModule module = new TestModule(Panels.named("t6963c-240x64")).write(AT_ZERO + " [B0] FF [90]");

        assertThat(module.brokenRules()).containsExactly(Rule.UNKNOWN_INSTRUCTION);
        assertThat(module.corner(8, 1)).isEqualTo("########\n");
    }

    @Test
    void textCodesAreAsciiLess20() {
        TestModule module = new TestModule(Panels.named("t6963c-240x64-6dot"));

        module.write("00 00 [40] 28 00 [41] [80] [94] 00 00 [24] 34 [C0]");

        assertThat(module.corner(6, 2)).isEqualTo(".#####\n...#..\n");
    }

    @Test
    void aRunGoesInAutoModeAndALoneByteWithItsOwnCommand() {
        TestModule module = new TestModule(Panels.named("t6963c-240x64"));
        Bitmap picture = module.text();
        module.show(picture);
        picture.canvas().fill(new Rect(0, 0, 17, 1), Ink.SET);
        picture.set(80, 0, true);

        assertThat(TestModule.hex(module.show(picture))).isEqualTo("40 0C [24] [B0] FF FF 80 [B2] 4A 0C [24] 80 [C0]");
    }

    @Test
    void aScrollMovesTheHomeAddress() {
        TestModule module = new TestModule(Panels.named("t6963c-240x64"));
        Bitmap picture = new RandomFrames(Geometry.pixels(240, 64), 1).noise(new Size(240, 65));
        module.show(RandomFrames.cut(picture, new Rect(0, 0, 240, 64)));

        List<DecodedInstruction> sent = module.show(RandomFrames.cut(picture, new Rect(0, 1, 240, 64)));

        assertThat(sent).hasSizeLessThanOrEqualTo(30 + 8);
        assertThat(TestModule.hex(sent)).endsWith("5E 0C [42]");
    }

    @ParameterizedTest
    @CsvSource({"DATA, 6000, BUSY", "E_HIGH, 70, E_HIGH", "DATA_HOLD, 30, DATA_HOLD"})
    void aWaitThatIsTooShortIsReported(Wait wait, int nanos, Rule rule) {
        Panel hasty = Panels.named("t6963c-240x64").withWait(wait, Duration.ofNanos(nanos));
        TestModule module = new TestModule(hasty.withWait(Wait.DATA_SETUP, Duration.ZERO));

        module.send(module.text("Fast"));

        assertThat(module.brokenRules()).contains(rule);
    }
}
