package dev.bezel.controllers.chip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.hd44780.Hd44780;
import dev.bezel.controllers.lc7981.Lc7981;
import dev.bezel.text.CharacterRom;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each pattern has to look wrong when the mistake that it is for has been made. */
class TestPatternTest {
    private static Bitmap seen(Panel assumed, String name, Panel real, UnaryOperator<Pins> wires) {
        TestModule module = new TestModule(real);
        TestPattern pattern = assumed.controller().testPatterns().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        Bus bus = assumed.bus(BusKind.GPIO8, wires.apply(module.emulator::set), module.time);
        assumed.open(bus).flush(pattern.picture());
        pattern.afterwards().accept(bus, assumed.timing());
        return module.emulator.glass();
    }

    private static Bitmap seen(String assumed, String name, String real) {
        return seen(Panels.named(assumed), name, Panels.named(real), pins -> pins);
    }

    @ParameterizedTest
    @CsvSource({"wg12864a, Frame, ks0108-128x64-swapped", "hd44780-16x1-linear, Rows, hd44780-16x1"})
    void theWrongVariantShows(String assumed, String pattern, String real) {
        assertThat(seen(assumed, pattern, real)).isNotEqualTo(seen(real, pattern, real));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wh2004a", "wg12864a", "wg24064b"})
    void everyStuckDataLineShows(String name) {
        Panel panel = Panels.named(name);
        for (Pin stuck : Pin.DATA) {
            for (boolean level : List.of(false, true)) {
                UnaryOperator<Pins> wires = pins -> {
                    pins.set(stuck, level);
                    return (pin, high) -> pins.set(pin, pin == stuck ? level : high);
                };
                assertThat(seen(panel, "Data lines", panel, wires)).isNotEqualTo(seen(name, "Data lines", name));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"A00, ¥→äΩ", "A02, \\~áô", "ST7066_0B, \\~γω"})
    void eachRomShowsItsOwnCharacters(CharacterRom rom, String characters) {
        Panel real = Panel.of("real", Hd44780.of(20, 4).withRom(rom));

        Bitmap glass = seen(Panels.WH2004A, "Character ROM", real, pins -> pins);

        assertThat(glass).isEqualTo(new TestModule(real).text(characters));
    }

    @ParameterizedTest
    @CsvSource({"2048, 11111", "8192, 00111", "32768, 00001", "65536, 00000"})
    void theFirstBarIsAtTheRamsSize(int bytes, String bars) {
        Bitmap glass = seen(
                Panels.WG24064B, "RAM size", Panel.of("real", Lc7981.of(240, 64).withRam(bytes)), pins -> pins);

        assertThat(IntStream.range(0, 5)
                        .mapToObj(line -> glass.get(60, 10 * line) ? "1" : "0")
                        .collect(Collectors.joining()))
                .isEqualTo(bars);
    }
}
