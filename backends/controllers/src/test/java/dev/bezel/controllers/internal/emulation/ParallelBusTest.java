package dev.bezel.controllers.internal.emulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.controllers.Panels;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParallelBusTest {
    /** Plays steps such as {@code RS+} (high), {@code E-} (low), {@code D7?} (read) and {@code 450} (nanoseconds). */
    private static TestModule played(String steps) {
        TestModule module = new TestModule(Panels.WG12864A);
        for (String step : ("CS1+ 1000 " + steps).split(" ", -1)) {
            String name = step.substring(0, step.length() - 1);
            switch (step.charAt(step.length() - 1)) {
                case '+', '-' -> module.emulator.set(Pin.valueOf(name), step.endsWith("+"));
                case '?' -> module.emulator.get(Pin.valueOf(name));
                default -> module.time.waitUntil(module.time.nanos() + Long.parseLong(step));
            }
        }
        return module;
    }

    @Test
    void theSheetsLeastTimesPass() {
        TestModule module = played("RS+ 140 E+ 250 D0- 200 E- 10 RS- D0+ CS1- CS2+ 540 E+ 550 E- 450 CS2- 140 E+");

        assertThat(module.brokenRules()).isEmpty();
        assertThat(TestModule.hex(module.decoded)).isEqualTo("[FE] FF");
    }

    @ParameterizedTest
    @CsvSource({
        "RS+ 139 E+ 450 E-, ADDRESS_SETUP",
        "E+ 449 E-, E_HIGH",
        "E+ 600 E- 449 E+, E_LOW",
        "E+ 450 E- 549 E+, E_CYCLE",
        "E+ 251 D0- 199 E-, DATA_SETUP",
        "E+ 450 E- 9 D0-, DATA_HOLD",
        "E+ 450 E- 9 CS2+, ADDRESS_HOLD",
        "E+ 100 RS+ 450 E-, ADDRESS_HOLD",
        "E+ 450 E- 11549 E+ 450 E-, BUSY",
        "RST- 999 RST+, RESET",
        "RST- 1000 E+ 450 E-, RESET",
        "RW+ 140 E+ 319 D7?, READ_DELAY",
        "D7- RW+ 140 E+, BUS_CONTENTION",
        "CS2+ RW+ 140 E+, BUS_CONTENTION",
        "D7- D6- D5- 200 E+ 450 E-, UNKNOWN_INSTRUCTION"
    })
    void eachBrokenRuleIsReportedByName(String steps, Rule rule) {
        assertThat(played(steps).brokenRules()).containsExactly(rule);
    }

    @Test
    void aReportSaysWhenWhatWasNeededAndWhatCame() {
        assertThat(played("E+ 300 E-").emulator.log().brokenRules().get(0))
                .hasToString("E_HIGH at 0.0013 ms: E high needs 450 ns but got 300 ns");
    }
}
