package dev.bezel.controllers.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WiringFileTest {
    private static final String CLEAN = """
            panel = WH2004A-TMI-JT#
            bus = gpio4
            pin.rs = 25
            pin.e = 24
            pin.d4 = 23
            pin.d5 = 17
            pin.d6 = 18
            pin.d7 = 22
            wait.clear = 2.5ms
            """;

    @TempDir
    Path folder;

    private Wiring read(String text, String encoding) throws IOException {
        return WiringFile.read(Files.write(folder.resolve("lcd.properties"), text.getBytes(encoding)));
    }

    private static void assertClean(Wiring wiring) {
        assertThat(wiring.panel().name()).isEqualTo("WH2004A-TMI-JT#");
        assertThat(wiring.bus()).isEqualTo(BusKind.GPIO4);
        assertThat(wiring.gpios()).hasToString("{RS=25, E=24, D4=23, D5=17, D6=18, D7=22}");
        assertThat(wiring.panel().timing().nanos(Wait.CLEAR)).isEqualTo(2_500_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void readsEveryUsualEncoding(String encoding) throws IOException {
        assertClean(read(CLEAN.replace("2.5ms", "2500 µs").replace("\n", "\r\n"), encoding));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "panel | \uFEFFpanel",
                "pin.rs = 25 | PIN.RS: GPIO25",
                "= 24 | = \"24\"   # the strobe",
                "2.5ms | 2,5 MS",
                "bus = gpio4 | ! the data pins tell the bus \\"
            })
    void readsWhatPeopleType(String clean, String typed) throws IOException {
        assertClean(read(CLEAN.replace(clean, typed), "UTF-8"));
    }

    @Test
    void reportsEveryMistakeWithItsLineAndKey() {
        String file = """
                panel = wg12864a
                pin.rs = 25
                pin.e = 25
                pin.sc1 = 4
                pin.cs2 = 40
                pin.cs2 = 3
                pin.cs = 2
                pin.d0 = five
                wait.clear = 2ms
                wait.data = 1,500 ns
                """
                + IntStream.range(1, 8)
                        .mapToObj(i -> "pin.d" + i + "=" + (10 + i) + "\n")
                        .collect(Collectors.joining());

        assertThatThrownBy(() -> read(file, "UTF-8"))
                .hasMessageContainingAll(
                        "line 3, pin.e: RS is already on GPIO 25",
                        "line 4, pin.sc1: There is no such key. The nearest is pin.cs1",
                        "line 5, pin.cs2: There is no GPIO 40",
                        "line 6, pin.cs2: Line 5 sets this too",
                        "line 7, pin.cs: wg12864a has no CS pin",
                        "line 8, pin.d0: \"five\" is not a GPIO",
                        "line 9, wait.clear: This chip has no CLEAR wait",
                        "line 10, wait.data: The comma",
                        "pin.cs1 is missing");
    }

    @Test
    void aWiringInCodeIsCheckedToo() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Wiring.of(Panels.WH2004A, BusKind.GPIO4)
                        .pin(Pin.RS, 25)
                        .data(1, 2, 3, 4)
                        .build())
                .withMessageContaining("also needs a GPIO for [E]");
    }
}
