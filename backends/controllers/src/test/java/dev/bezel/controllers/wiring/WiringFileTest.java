package dev.bezel.controllers.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bezel.controllers.Panels;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.Lamp;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.display.Geometry;
import dev.bezel.input.Key;
import dev.bezel.input.KeyTiming;
import dev.bezel.text.CharacterRom;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
                        "line 9, wait.clear: This chip has no such wait. It has power-on, reset-pulse",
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

    @Test
    void readsAVariantWithItsLightsAndControls() throws IOException {
        Wiring wiring = read("""
                panel = wg12864a
                bus = mcp23017
                i2c.address = 0x21
                i2c.speed = 400 kHz
                selects = low-swapped
                rotation = 90
                backlight.red = pwm1
                backlight.green = GPIO 6
                button.select = 7, 8
                button.pull = down
                button.long-press = 1s
                encoder.a = 9
                encoder.b = 10
                encoder.transitions = 2
                keypad.rows = 11 12
                keypad.columns = 13, 14
                keypad.keys = up - / down back
                """, "UTF-8");

        assertThat(wiring.expander())
                .hasValue(Expander.usual(
                                BusKind.MCP23017,
                                wiring.panel().port(wiring.bus()).pins())
                        .withAddress(33)
                        .withClock(400_000));
        ChipSelects selects = wiring.panel().port(wiring.bus()).selects();
        assertThat(selects.lines()).containsExactly(Pin.CS2, Pin.CS1);
        assertThat(selects.chipsAt(Pin.E, 0b10))
                .as("the left chip, with CS2 low")
                .isEqualTo(0b01);
        assertThat(wiring.panel().geometry()).isEqualTo(Geometry.pixels(64, 128));
        assertThat(wiring.lamps())
                .isEqualTo(Map.of(Lamp.RED, new LampLine(1, true, false), Lamp.GREEN, new LampLine(6, false, false)));
        assertThat(wiring.controls())
                .isEqualTo(new Controls(
                        Map.of(7, Key.SELECT, 8, Key.SELECT),
                        Controls.Pull.DOWN,
                        true,
                        Duration.ofMillis(10),
                        new KeyTiming(Duration.ofMillis(400), Duration.ofMillis(80), Duration.ofSeconds(1)),
                        Optional.of(new Controls.Encoder(9, 10, 2)),
                        Optional.of(new Controls.Keypad(
                                List.of(11, 12), List.of(13, 14), Map.of(0, Key.UP, 2, Key.DOWN, 3, Key.BACK)))));
    }

    @Test
    void readsAnExpanderMapOfOnesOwn() throws IOException {
        Wiring wiring = read(
                "panel=hd44780-16x2\nrom=a02\nbus=pcf8574\ni2c.address=32\nexpander.backlight=P7\n"
                        + "backlight.active=low\npin.rs=6\npin.rw=5\npin.e=4\npin.d4=0\npin.d5=1\npin.d6=2\npin.d7=P3",
                "UTF-8");

        assertThat(wiring.expander()).hasValue(Expander.MJKDZ);
        assertThat(wiring.panel().geometry()).isEqualTo(new Geometry.Characters(16, 2, CharacterRom.A02));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "i2c.address = 27 | line 3, i2c.address: Write 0x27",
                "i2c.address = 0x4E0 | line 3, i2c.address: \"0x4E0\" is not a whole number",
                "i2c.speed = 400 | from 1 to 1700 kHz",
                "button.up = 2 | line 3, button.up: I2C's SDA is already on GPIO 2",
                "button.debounce = 5 | \"5\" is not a time",
                "encoder.a = 5 | encoder.b is missing",
                "ram = 8KiB | line 3, ram: This has no effect for wh2004a",
                "rotation = 180 | cannot be rotated",
                "read = on | Reading needs R/W or RD on a GPIO",
                "expander = adafruit-plate | This board has a mcp23017, but the bus is pcf8574",
                "pin.rs = 9 | Write P0 to P7",
                "pin.rs = 0 | pin.d7 is missing",
                "backlight = pwm7 | channels are 0 to 3",
                "keypad.keys = up | keypad.rows is missing"
            })
    void aMistakeBehindAnExpanderIsExplained(String line, String message) {
        assertThatThrownBy(() -> read("panel = wh2004a\nbus = pcf8574\n" + line, "UTF-8"))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ssd1306-128x64 | pin.dc = 24 | SpiLine[bus=0, select=0] {DC=24}",
                "ssd1306-128x64 | pin.dc = 9;pin.sck = 11;pin.mosi = 10;pin.cs = 7 | SpiLine[bus=0, select=1] {DC=9}",
                "ssd1306-128x64 | pin.dc = 24;spi.bus = 1;spi.select = CE2 | SpiLine[bus=1, select=2] {DC=24}",
                "ssd1306-128x64 | pin.dc = 24;pin.sck = 5;pin.mosi = 6 | {SCK=5, MOSI=6, DC=24}",
                "ssd1306-128x64 | pin.dc = 24 // 11;pin.sck = 10;pin.mosi = 11 | {SCK=10, MOSI=11, DC=24}",
                "wh2004a | i2c.address = 0x27 | I2cLine[bus=1, address=39] {}",
                "st7920-128x64 | pin.cs = 22 | SpiLine[bus=0, select=0] {CS=22}",
                "sh1106-128x64 | bus = I2C;pin.sda = 2;pin.rst = 4 | I2cLine[bus=1, address=60] {RST=4}",
                "sh1106-128x64 | i2c.address = 0x3D | I2cLine[bus=1, address=61] {}"
            })
    void readsWhereASerialChipIs(String panel, String lines, String place) throws IOException {
        Wiring wiring = read("panel = " + panel + "\n" + lines.replace(';', '\n'), "UTF-8");

        assertThat(Stream.concat(wiring.spi().stream(), wiring.i2c().stream())
                                .map(line -> line + " ")
                                .collect(Collectors.joining())
                        + wiring.gpios())
                .isEqualTo(place);
    }

    @Test
    void variationsOfAChipAddUp() throws IOException {
        Wiring wiring = read("""
        panel = st7565-128x64
        pin.dc = 24
        spi.speed = 2 MHz
        reversed = rows
        column-offset = 1
        first-line = 32
        bias = 1/7
        """, "UTF-8");
        TestModule varied = new TestModule(wiring.panel());
        TestModule named = new TestModule(Panels.named("st7565-128x64-lm6059"));

        assertThat(TestModule.hex(varied.show(varied.text("Hi"))))
                .isEqualTo(TestModule.hex(named.show(named.text("Hi"))));
        assertThat(wiring.panel().timing().nanos(Wait.SCK_CYCLE)).isEqualTo(500);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ssd1306-128x64 | bus = spi | pin.dc is missing",
                "pcd8544-84x48 | pin.dc = 24 | pin.rst is missing",
                "ssd1306-128x64 | pin.dc = 10 | line 2, pin.dc: Hardware SPI's MOSI is already on GPIO 10",
                "ssd1306-128x64 | pin.sck = 5 | pin.mosi is missing",
                "ssd1306-128x64 | pin.mosi = 5 | pin.sck is missing",
                "ssd1306-128x64 | pin.din = 5 | The nearest is pin.mosi",
                "ssd1306-128x64 | pin.res = 5 | The nearest is pin.rst",
                "ssd1306-128x64 | i2c.address = 0x78 | 0x78 or 0x7A is 0x3C or 0x3D",
                "ssd1306-128x64 | spi.speed = 4 | from 1 kHz to 100 MHz",
                "ssd1306-128x64 | pin.e = 4 | has no E pin on the spi bus",
                "sh1106-128x64 | column-offset = 5 | from 0 to 4",
                "st7920-128x64 | pin.cs = 8 | this chip's is active high",
                "t6963c-240x64 | dots-per-byte = 7 | 6 or 8 dots"
            })
    void aMistakeInAChipsOwnEntriesIsExplained(String panel, String line, String message) {
        assertThatThrownBy(() -> read("panel = " + panel + "\n" + line, "UTF-8"))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(message);
    }

    @Test
    void everyShippedFileLoads() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../../docs/wiring"))) {
            assertThat(files.toList())
                    .hasSizeGreaterThanOrEqualTo(3)
                    .allSatisfy(
                            file -> assertThat(WiringFile.read(file).reads()).isFalse());
        }
    }
}
