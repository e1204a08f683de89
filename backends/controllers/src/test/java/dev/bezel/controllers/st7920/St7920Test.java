package dev.bezel.controllers.st7920;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.bus.SpiDevice;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.transport.BitBangSpi;
import dev.bezel.controllers.internal.transport.Buses;
import dev.bezel.display.Display;
import dev.bezel.time.VirtualTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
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

        bus.write(1, false, 0x36, 83_000);
        bus.write(1, true, 0xA5, 83_000);

        assertThat(transfers).containsExactly("f83060", "faa050");
    }

    /** A program that opens its own device has set the clock itself, so the bus goes by the panel's timing. */
    @ParameterizedTest
    @CsvSource({"1000, 1088", "3458, 1088", "3459, 2"})
    void aClockThatPacesTheChipLetsAFrameGoInOneTransferFor1024Bytes(int cycleNanos, int transfers) {
        Panel panel = PANEL.withWait(Wait.SCK_CYCLE, Duration.ofNanos(cycleNanos));
        TestModule module = new TestModule(panel, BusKind.SPI);
        List<String> calls = new ArrayList<>();
        Display display = onOwnDevice(panel, module, calls);
        Bitmap picture = module.text();
        display.flush(picture);
        picture.canvas().fill(Ink.SET);
        calls.clear();

        display.flush(picture);

        assertThat(Collections.frequency(calls, "transfer")).isEqualTo(transfers);
        assertThat(Collections.frequency(calls, "CS")).isEqualTo(2 * transfers);
        assertThat(module.emulator.glass()).isEqualTo(picture);
        assertThat(module.brokenRules()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"590, true", "600, false"})
    void theSheetsFastestClockHasACycleOf600Nanoseconds(int cycleNanos, boolean tooFast) {
        Panel panel = PANEL.withWait(Wait.SCK_CYCLE, Duration.ofNanos(cycleNanos));
        TestModule module = new TestModule(panel, BusKind.SPI);

        onOwnDevice(panel, module, new ArrayList<>()).flush(module.text("Fast"));

        assertThat(module.brokenRules()).isEqualTo(tooFast ? List.of(Rule.CLOCK) : List.of());
        assertThat(module.emulator.glass()).isEqualTo(module.text("Fast"));
    }

    @Test
    void aClockThatIsPacedByTooShortWaitsIsReportedAndStillDraws() {
        Duration tooShort = Duration.ofNanos(50_000);
        TestModule module =
                new TestModule(PANEL.withWait(Wait.DATA, tooShort).withWait(Wait.INSTRUCTION, tooShort), BusKind.SPI);

        module.send(module.text("Fast"));

        assertThat(module.brokenRules()).containsExactly(Rule.BUSY);
        assertThat(module.emulator.glass()).isEqualTo(module.text("Fast"));
    }

    @Test
    void whereBezelSetsTheClockItFollowsTheChipsWaits() {
        Port port = PANEL.port(BusKind.SPI);

        assertThat(Buses.spiCycle(port, PANEL.timing())).hasNanos(3459);
        assertThat(Buses.spiCycle(port, PANEL.timing().with(Wait.DATA, Duration.ofNanos(120_000))))
                .hasNanos(5000);
    }

    private static Display onOwnDevice(Panel panel, TestModule module, List<String> calls) {
        SpiDevice lines = new BitBangSpi(module.emulator, panel.timing(), module.time);
        SpiDevice device = (bytes, length) -> {
            calls.add("transfer");
            lines.write(bytes, length);
        };
        Pins pins = (pin, high) -> {
            calls.add(pin.name());
            module.emulator.set(pin, high);
        };
        return panel.open(panel.bus(device, pins, module.time));
    }

    @Test
    void aChangedDotCostsItsAddressAndItsWord() {
        TestModule module = blank(BusKind.SPI);
        Bitmap picture = module.text();
        picture.set(17, 40, true);

        assertThat(TestModule.hex(module.show(picture))).isEqualTo("88 89 [40] [00]");
    }
}
