package dev.bezel.linux.board;

import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.toggle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.linux.kernel.GpioAbi;
import dev.bezel.state.State;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PicturesTest extends BoardFixture {
    private static final String FOUR_BITS =
            "panel = wh2004a; pin.rs = 25; pin.e = 4; pin.d4 = 16; pin.d5 = 19; pin.d6 = 20; pin.d7 = 21; ";
    private static final String LOW_BITS = "pin.d0 = 5; pin.d1 = 6; pin.d2 = 17; pin.d3 = 26; ";

    private void showAMenu() {
        Bitmap picture = Bench.show(wiring.panel().geometry(), ui -> menu("Größe", toggle("Fan", State.of(true))))
                .picture();

        wiring.panel().open(bus()).flush(picture);

        assertThat(module.glass()).isEqualTo(picture);
        assertThat(module.log().brokenRules()).isEmpty();
    }

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../../docs/wiring"))) {
            return files.toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleWiringDraws(Path file) throws IOException {
        open(Files.readString(file).replaceAll("(?m)^#.*|.*= pwm\\d", ""));
        showAMenu();
    }

    @ParameterizedTest
    @CsvSource({"4, 4, 5", "8, 2, 3"})
    void aByteTakesTwoCallsAStrobeAndOneMoreIfRsChanges(int bits, int same, int changed) throws IOException {
        open(FOUR_BITS + (bits == 8 ? LOW_BITS : ""));
        Bus bus = bus();
        Random random = new Random(1);
        boolean rs = false;

        for (int i = 0; i < 100; i++) {
            boolean changes = random.nextBoolean();
            rs ^= changes;
            kernel.ioctls.set(0);
            bus.write(1, rs, random.nextInt(256), 0);
            assertThat(kernel.ioctls).hasValue(changes ? changed : same);
        }
    }

    @Test
    void dataThatGoesOutWithTheStrobeStillGetsItsSetUpTime() throws IOException {
        open(FOUR_BITS + LOW_BITS + "wait.data-setup = 5us");
        Bus bus = bus();
        long start = time.nanos();

        bus.write(1, false, 0x38, 0);

        assertThat(time.nanos() - start).isGreaterThanOrEqualTo(5_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", LOW_BITS})
    void readingTurnsTheLinesRoundWithoutReopeningThem(String more) throws IOException {
        open(FOUR_BITS.replace("wh2004a", "hd44780-8x2") + more
                + "pin.rw = 23; read = on; wait.clear = 1ns; wait.data = 1ns");
        int files = kernel.openFiles();

        showAMenu();

        assertThat(kernel.openFiles()).isEqualTo(files);
    }

    @Test
    void aBusMaySpanChipsAndHaveItsPinsByNameOrOffset() throws IOException {
        other.names.put(7, "PA7");
        header.names.put(3, "P8_25 [mmc1_dat0]");
        other.wires.putAll(Map.of(7, Pin.E, 1, Pin.D5, 30, Pin.D7));
        header.wires.putAll(Map.of(3, Pin.RS, 31, Pin.D6));
        open("panel = wh2004a; pin.rs = line:P8_25; pin.e = line:pa7; pin.rw = 9; read = on; pin.d4 = 4;"
                + "pin.d5 = gpiochip0:1; pin.d6 = pinctrl-rp1:31; pin.d7 = gpio-brcmstb@107d508500:30");

        showAMenu();
    }

    @Test
    void eachOutputIsPulledToWhereItRestsIfTheChipHasResistors() throws IOException {
        other.hasResistors = false;
        open("panel = sh1106-128x64; pin.dc = 24; pin.rst = 25; beeper = 5; led.on = gpiochip0:1");

        assertThat(header.flags.get(25)).isEqualTo(GpioAbi.FLAG_OUTPUT | GpioAbi.FLAG_BIAS_PULL_UP);
        assertThat(header.flags.get(5)).isEqualTo(GpioAbi.FLAG_OUTPUT | GpioAbi.FLAG_BIAS_PULL_DOWN);
        assertThat(other.flags.get(1)).isEqualTo(GpioAbi.FLAG_OUTPUT);
    }

    @Test
    void aClosedBoardTouchesNoDescriptor() throws IOException {
        open(FOUR_BITS);
        Bus bus = bus();
        board.close();

        assertThatThrownBy(() -> bus.write(1, true, 0, 0)).hasMessageContaining("The display is closed");
    }
}
