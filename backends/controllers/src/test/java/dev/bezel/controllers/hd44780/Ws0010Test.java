package dev.bezel.controllers.hd44780;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.emulator.DecodedInstruction;
import dev.bezel.text.CharacterRom;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class Ws0010Test {
    private static final Panel PANEL = Panels.named("ws0010-16x2");

    @Test
    void startUpRegainsThePhaseWithZerosAndLeavesTheGraphicMode() {
        TestModule module = new TestModule(PANEL, BusKind.GPIO4);

        List<DecodedInstruction> sent = module.show(module.text());

        // On four lines the chip first sees the pull-ups of the other four.
        assertThat(TestModule.hex(sent)).isEqualTo("0F 0F 0F 0F 0F 2F 28 08 17 01 06 0C 17");
    }

    @Test
    void anHd44780sDriverLeavesItDarkAndClearsTooFast() {
        TestModule module = new TestModule(PANEL);
        Panel lcd = Panels.named("hd44780-16x2").withWait(Wait.POWER_ON, Duration.ofMillis(500));

        lcd.open(BusKind.GPIO8, module.emulator::set, module.time).flush(module.text("Hi"));

        assertThat(module.emulator.glass()).isEqualTo(module.text());
        assertThat(module.emulator.log().brokenRules().get(0).detail()).startsWith("Clear needs 6200 µs");
    }

    @Test
    void theGraphicModeHasUprightBytes() {
        TestModule module = new TestModule(PANEL).write("38 0C 1F 80 40 [01] [02]");

        assertThat(module.corner(2, 2)).isEqualTo("#.\n.#\n");
    }

    @Test
    void theEuropeanFontNeedsEightLines() {
        assertThat(Hd44780.ws0010(16, 2).withRom(CharacterRom.ST7066_0B).buses())
                .containsExactly(BusKind.GPIO8);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Hd44780.ws0010(16, 2).withRom(CharacterRom.A02));
    }
}
