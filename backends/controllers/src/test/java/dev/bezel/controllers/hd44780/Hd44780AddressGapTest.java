package dev.bezel.controllers.hd44780;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.controllers.Panels;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.emulator.Rule;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Hd44780AddressGapTest {
    /** The second lines are those that an owner of a real 16x2 module reported for these addresses. */
    @ParameterizedTest
    @CsvSource({
        "39, 123456789, 0",
        "40, 0123456789, 1",
        "41, 0123456789, 1",
        "47, 0123456789, 1",
        "48, 89, 9",
        "49, 789, 8",
        "56, 0123456789, 1",
        "57, 0123456789, 1",
        "64, 0123456789, 0"
    })
    void textThatStartsBetweenTheLinesShowsAsOnARealModule(int address, String secondLine, int reports) {
        TestModule module = new TestModule(Panels.named("hd44780-16x2"));
        module.write(
                "38 38 38 0C 01 06 %02X [30] [31] [32] [33] [34] [35] [36] [37] [38] [39]".formatted(0x80 | address));

        assertThat(module.emulator.glass()).isEqualTo(module.text("", secondLine));
        assertThat(module.emulator.log().brokenRules())
                .hasSize(reports)
                .allMatch(broken -> broken.rule() == Rule.UNDEFINED_ADDRESS);
    }
}
