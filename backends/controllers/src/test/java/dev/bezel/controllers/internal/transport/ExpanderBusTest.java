package dev.bezel.controllers.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.RandomFrames;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.Lamp;
import dev.bezel.controllers.emulator.DecodedInstruction;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.internal.emulation.EmulatedExpander;
import dev.bezel.display.Backlight;
import dev.bezel.display.Display;
import dev.bezel.time.VirtualTime;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpanderBusTest {
    private final VirtualTime time = new VirtualTime();
    private final List<String> transfers = new ArrayList<>();
    private final Emulator module = Panels.WH2004A.emulate(BusKind.GPIO4, time);
    private EmulatedExpander expander;

    private Display started(Expander board) {
        expander = new EmulatedExpander(board, module, time);
        I2cDevice listening = new I2cDevice() {
            @Override
            public void write(byte[] bytes, int length) {
                transfers.add(HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes, 0, length));
                expander.write(bytes, length);
            }

            @Override
            public int readRegister(int register) {
                return expander.readRegister(register);
            }
        };
        Display display = Panels.WH2004A.open(Panels.WH2004A.bus(board, listening, time));
        display.flush(text(""));
        transfers.clear();
        return display;
    }

    private static Bitmap text(String line) {
        return new TestModule(Panels.WH2004A).text(line);
    }

    static Stream<Arguments> theLettersHi() {
        return Stream.of(
                Arguments.of(Expander.COMMON, "C9 4D 49 8D 89 6D 69 9D 99"),
                Arguments.of(Expander.COMMON.withClock(400_000), "C9 4D 49 8D 89 89 89 6D 69 9D 99"),
                Arguments.of(Expander.LCM1602, "C1 45 41 85 81 65 61 95 91"),
                Arguments.of(Expander.MJKDZ, "4C 54 44 58 48 56 46 59 49"),
                Arguments.of(Expander.LCDXIO, "9C D4 94 D8 98 D6 96 D9 99"),
                Arguments.of(Expander.ADAFRUIT_BACKPACK, "09 E3 A7 A3 C7 C3 B7 B3 CF CB"),
                Arguments.of(Expander.ADAFRUIT_PLATE, "12 3F 86 3F A4 3F 84 3F A2 3F 82 3F AC 3F 8C 3F B2 3F 92"));
    }

    /** After RS changes, each nibble of 48 and 69 is a value with E high and one with E low. */
    @ParameterizedTest
    @MethodSource("theLettersHi")
    void aRunIsOneTransferOfFourValuesAByteAndOneMoreForRs(Expander board, String transfer) {
        started(board).flush(text("Hi"));

        assertThat(transfers).containsExactly(transfer);
        assertThat(module.glass()).isEqualTo(text("Hi"));
        assertThat(module.log().brokenRules()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {100_000, 400_000, 1_000_000})
    void randomFramesKeepEveryRuleAtEachSpeed(int hertz) {
        Display display = started(Expander.COMMON.withClock(hertz));

        Stream.generate(new RandomFrames(display.geometry(), hertz)::next)
                .limit(200)
                .forEach(frame -> {
                    display.flush(frame);
                    assertThat(module.glass()).isEqualTo(frame);
                });

        assertThat(module.log().brokenRules()).isEmpty();
    }

    @Test
    void behindAnExpanderAGapOfOneIsRewrittenSinceASeekChangesRsTwice() {
        List<DecodedInstruction> sent = new ArrayList<>();
        Display display = started(Expander.COMMON);
        module.log().onInstruction(sent::add);

        display.flush(text("a b  c"));

        assertThat(TestModule.hex(sent)).isEqualTo("[61] [20] [62] 85 [63]");
    }

    @Test
    void aSwitchedBacklightGoesOffWhenDimmed() {
        Display display = started(Expander.LCM1602);
        assertThat(expander.isLit(Lamp.WHITE)).isTrue();

        display.light(Backlight.ON.withLevel(0.15));

        assertThat(expander.isLit(Lamp.WHITE)).isFalse();
    }

    @Test
    void anMcp23017ThatWasLeftInTheOtherBankIsBroughtBack() {
        Display display = started(Expander.ADAFRUIT_PLATE);
        expander.write(new byte[] {0x0A, (byte) 0x80}, 2);

        display.repair();
        display.flush(text("Hi"));

        assertThat(module.glass()).isEqualTo(text("Hi"));
    }
}
