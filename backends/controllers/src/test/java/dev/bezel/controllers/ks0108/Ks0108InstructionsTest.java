package dev.bezel.controllers.ks0108;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.DecodedInstruction;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.ks0108.Ks0108Instructions.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Ks0108InstructionsTest {
    private final TestModule module = new TestModule(Panels.WG12864A);
    private final Bus bus = module.readingBus();
    private final Ks0108Instructions lcd = new Ks0108Instructions(bus, Panels.WG12864A.timing());

    private void blankPageZero() {
        lcd.reset();
        lcd.display(true);
        lcd.setPage(0);
        lcd.setColumn(0);
        IntStream.range(0, 64).forEach(column -> lcd.writeData(0));
        lcd.setColumn(0);
    }

    @Test
    void ramIsNoiseAtPowerOn() {
        lcd.display(true);

        assertThat(module.corner(64, 64).chars().filter(dot -> dot == '#').count())
                .isBetween(1800L, 2300L);
    }

    @Test
    void bitZeroIsOnTopAndTheStartLineScrollsUp() {
        blankPageZero();
        IntStream.of(0x01, 0x06, 0x0F).forEach(lcd::writeData);
        assertThat(module.corner(4, 4)).isEqualTo("""
                #.#.
                .##.
                .##.
                ..#.
                """);

        lcd.setStartLine(2);
        assertThat(module.corner(4, 3)).isEqualTo("""
                .##.
                ..#.
                ....
                """);
        assertThat(module.emulator.glass().dots(0, 62, 4)).isEqualTo(0b0101);
    }

    @Test
    void statusTellsBusyOffAndReset() {
        lcd.display(true);
        assertThat(lcd.readStatus()).isEqualTo(new Status(true, true, false));
        lcd.finish();
        assertThat(lcd.readStatus()).isEqualTo(new Status(false, true, false));

        module.emulator.set(Pin.RST, false);
        assertThat(lcd.readStatus()).isEqualTo(new Status(false, false, true));
    }

    @Test
    void readsComeOneLateThroughTheLatch() {
        blankPageZero();
        IntStream.of(1, 2, 3).forEach(lcd::writeData);

        assertThat(lcd.readData(0, 1, 2)).containsExactly(2, 3);
        lcd.setColumn(0);
        lcd.finish();
        assertThat(List.of(bus.read(0, true, 12_000), bus.read(0, true, 12_000)))
                .containsExactly(0, 1);
        assertThat(module.brokenRules()).isEmpty();
    }

    @Test
    void writingPastColumn63WrapsInThePageAndIsReported() {
        blankPageZero();
        lcd.setColumn(63);
        IntStream.of(0, 1).forEach(lcd::writeData);

        assertThat(module.corner(2, 1)).isEqualTo("#.\n");
        assertThat(module.brokenRules()).containsExactly(Rule.UNDEFINED_ADDRESS);
    }

    @ParameterizedTest
    @CsvSource({
        "ks0108-128x64, 10 01",
        "ks0108-128x64-low, 01 10",
        "ks0108-128x64-swapped, 01 10",
        "ks0108-128x64-coded, 0 1",
        "ks0108-192x64, 011 101 110",
        "ks0108-192x64-high, 100 010 001",
        "ks0108-192x64-coded, 00 10 01",
        "ks0108-192x64-coded-swapped, 00 01 10"
    })
    void eachChipHasItsSelectLevelsFromCs1On(String name, String table) {
        Panel panel = Panels.named(name);
        TestModule board = new TestModule(panel);
        Ks0108Instructions chips = new Ks0108Instructions(board.writingBus(), panel.timing());
        List<String> levels = new ArrayList<>();
        for (int chip = 0; chip < panel.geometry().size().width() / 64; chip++) {
            chips.select(chip);
            chips.display(true);
            levels.add(Stream.of(Pin.CS1, Pin.CS2, Pin.CS3)
                    .filter(panel.port(BusKind.GPIO8).pins()::contains)
                    .map(pin -> board.emulator.get(pin) ? "1" : "0")
                    .collect(Collectors.joining()));
            assertThat(board.decoded)
                    .hasSize(chip + 1)
                    .last()
                    .extracting(DecodedInstruction::chip)
                    .isEqualTo(chip);
        }
        assertThat(String.join(" ", levels)).isEqualTo(table);
    }
}
