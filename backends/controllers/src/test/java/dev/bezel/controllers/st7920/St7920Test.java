package dev.bezel.controllers.st7920;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.SpiDevice;
import dev.bezel.time.VirtualTime;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class St7920Test {
    private static final Panel PANEL = Panels.named("st7920-128x64");

    private static TestModule blank(BusKind bus) {
        TestModule module = new TestModule(PANEL, bus);
        module.show(module.text());
        return module;
    }

    @ParameterizedTest
    @CsvSource({
        "80 80 [80] [00], 0, 0",
        "9F 87 [00] [01], 127, 31",
        "80 88 [80] [00], 0, 32",
        "81 8F [00] [00] [80] [00], 0, 1"
    })
    void theLowerHalfContinuesTheRowsOfTheUpperAndARowWraps(String bytes, int x, int y) {
        TestModule module = blank(BusKind.SPI).write("30 0C 34 36").write(bytes);
        Bitmap expected = module.text();
        expected.set(x, y, true);

        assertThat(module.emulator.glass()).isEqualTo(expected);
        assertThat(module.brokenRules()).isEmpty();
    }

    @Test
    void startUpChangesOneBitOfTheFunctionAtATime() {
        TestModule module = new TestModule(PANEL, BusKind.SPI);

        assertThat(TestModule.hex(module.show(module.text())))
                .startsWith("30 30 30 30 08 01 06 34 34 ")
                .endsWith("36 32 0C 36");
    }

    @Test
    void clearLeavesTheGraphics() {
        TestModule module = blank(BusKind.GPIO8).write("30 0C 34 36 80 80 [F0] [00] 32 01");

        assertThat(module.corner(6, 1)).isEqualTo("####..\n");
    }

    @Test
    void aSerialByteIsAHeaderAndTwoPaddedHalves() {
        List<String> transfers = new ArrayList<>();
        SpiDevice device = (bytes, length) -> transfers.add(HexFormat.of().formatHex(bytes, 0, length));
        Bus bus = PANEL.bus(device, (pin, high) -> {}, new VirtualTime());

        bus.write(1, false, 0x36, 1);
        bus.write(1, true, 0xA5, 1);

        assertThat(transfers).containsExactly("f83060", "faa050");
    }

    @Test
    void aChangedDotCostsItsAddressAndItsWord() {
        TestModule module = blank(BusKind.SPI);
        Bitmap picture = module.text();
        picture.set(17, 40, true);

        assertThat(TestModule.hex(module.show(picture))).isEqualTo("88 89 [40] [00]");
    }
}
