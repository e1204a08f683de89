package dev.bezel.controllers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.ReadablePins;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.hd44780.Hd44780;
import dev.bezel.controllers.ks0108.Ks0108;
import dev.bezel.controllers.lc7981.Lc7981;
import dev.bezel.display.Display;
import dev.bezel.text.CharacterRom;
import dev.bezel.time.VirtualTime;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every panel promises on every bus. */
class PanelContractTest {
    static Stream<Arguments> panelsOnBuses() {
        Panel oneAtATime = Panel.of(
                "unshared", Ks0108.of(ChipSelects.activeHigh(Pin.CS1, Pin.CS2)).withoutSharedWrites());
        Panel withRam = Panel.of("with RAM", Lc7981.of(240, 64).withRam(8192));
        Stream<Panel> roms = Arrays.stream(CharacterRom.values())
                .map(rom -> Panel.of("ROM " + rom, Hd44780.of(16, 2).withRom(rom)));
        Stream<Panel> turned = Arrays.stream(Rotation.values())
                .skip(1)
                .flatMap(turn -> Stream.of(Panels.WG12864A, Panels.WG24064B)
                        .map(panel -> panel.withRotation(turn).withName(panel + " " + turn)));
        Stream<Panel> named =
                Panels.all().stream().filter(panel -> !panel.name().startsWith("W"));
        return Stream.of(named, Stream.of(oneAtATime, withRam), roms, turned)
                .flatMap(panels -> panels)
                .flatMap(panel -> panel.controller().buses().stream().map(bus -> Arguments.of(panel, bus)));
    }

    static Stream<Arguments> panelsOnGpios() {
        return panelsOnBuses().filter(arguments -> !((BusKind) arguments.get()[1]).isExpander());
    }

    @ParameterizedTest
    @MethodSource("panelsOnBuses")
    void theGlassEqualsTheCanvasAndAnUnchangedFrameSendsNothing(Panel panel, BusKind bus) {
        TestModule module = new TestModule(panel, bus);
        RandomFrames frames = new RandomFrames(panel.geometry(), panel.name().hashCode() + bus.ordinal());
        for (int i = 0; i < 120; i++) {
            Bitmap frame = frames.next();
            module.show(frame);
            assertThat(module.send(frame)).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("panelsOnGpios")
    void aBusThatCanReadPollsInsteadOfWaiting(Panel panel, BusKind bus) {
        TestModule module = new TestModule(panel, bus);
        Panel impatient = panel.withWait(Wait.DATA, Duration.ofNanos(1));
        Display display = impatient.open(bus, module.emulator, module.time);
        RandomFrames frames = new RandomFrames(panel.geometry(), 7);
        for (int i = 0; i < 5; i++) {
            Bitmap frame = frames.next();
            display.flush(frame);
            assertThat(module.emulator.glass()).isEqualTo(frame);
        }
        assertThat(module.emulator.log().brokenRules()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("panelsOnBuses")
    void afterAPinFailsTheNextFlushShowsTheWholePicture(Panel panel, BusKind bus) {
        TestModule module = new TestModule(panel, bus);
        AtomicInteger untilFailure = new AtomicInteger(-1);
        Pins failing = (pin, high) -> {
            if (untilFailure.decrementAndGet() == 0) {
                throw new BusException("loose wire");
            }
            module.emulator.set(pin, high);
        };
        Display display = panel.open(bus, failing, module.time);
        Bitmap blank = module.text();
        Bitmap words = module.text("Watch me");
        for (int pinWrites = 1; pinWrites <= 12; pinWrites++) {
            display.flush(blank);
            untilFailure.set(pinWrites);
            assertThatThrownBy(() -> display.flush(words)).hasMessage("loose wire");
            display.flush(words);
            assertThat(module.emulator.glass()).isEqualTo(words);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"wh2004a", "wg12864a", "wg24064b"})
    void aChipThatStaysBusyTimesOut(String name) {
        ReadablePins floating = new ReadablePins() {
            @Override
            public void set(Pin pin, boolean high) {}

            @Override
            public void release(Pin pin) {}

            @Override
            public boolean get(Pin pin) {
                return true;
            }
        };
        Display display = Panels.named(name).open(BusKind.GPIO8, floating, new VirtualTime());

        assertThatThrownBy(() -> display.flush(new Bitmap(display.geometry().size())))
                .isInstanceOf(BusException.class)
                .hasMessageContaining("still busy after 50 ms");
    }

    @Test
    void aPictureOfAnotherSizeIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new TestModule(Panels.WH2004A).send(new Bitmap(128, 64)))
                .withMessageContaining("128x64 dots but the display is 100x32");
    }
}
