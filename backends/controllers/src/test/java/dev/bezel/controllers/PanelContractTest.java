package dev.bezel.controllers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.ReadablePins;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.emulator.Fault;
import dev.bezel.controllers.hd44780.Hd44780;
import dev.bezel.controllers.ks0108.Ks0108;
import dev.bezel.controllers.lc7981.Lc7981;
import dev.bezel.controllers.sh1106.Sh1106;
import dev.bezel.controllers.st7565.St7565;
import dev.bezel.controllers.st7920.St7920;
import dev.bezel.controllers.t6963c.T6963c;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.text.CharacterRom;
import dev.bezel.time.VirtualTime;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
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
        Stream<Panel> others = Stream.of(
                Panel.of("WS0010 font 3", Hd44780.ws0010(16, 2).withRom(CharacterRom.ST7066_0B)),
                Panel.of("T6963C with RAM", T6963c.of(128, 64).withRam(4096).withDotsPerByte(6)),
                Panel.of("flat ST7920", St7920.of(144, 32)),
                Panel.of("flat ST7565", St7565.of(132, 32)),
                Panel.of("flat SH1106", Sh1106.of(128, 32)));
        Stream<Panel> named =
                Panels.all().stream().filter(panel -> !panel.name().startsWith("W"));
        return Stream.of(named, Stream.of(oneAtATime, withRam), roms, others)
                .flatMap(panels -> panels)
                .flatMap(panel -> panel.controller().buses().stream().map(bus -> Arguments.of(panel, bus)));
    }

    static Stream<Arguments> panelsOnGpios() {
        return panelsOnBuses()
                .filter(arguments -> !((BusKind) arguments.get()[1]).dataPins().isEmpty());
    }

    static Stream<Arguments> graphicPanelsOnBuses() {
        return panelsOnBuses().filter(arguments -> ((Panel) arguments.get()[0]).geometry() instanceof Geometry.Pixels);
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
    @MethodSource("graphicPanelsOnBuses")
    void everyRotationShowsThePictureUpright(Panel panel, BusKind bus) {
        for (Rotation rotation : Rotation.values()) {
            Panel turned = panel.withRotation(rotation);
            TestModule module = new TestModule(turned, bus);
            Stream.generate(new RandomFrames(turned.geometry(), rotation.ordinal())::next)
                    .limit(12)
                    .forEach(module::show);
        }
    }

    @ParameterizedTest
    @MethodSource("panelsOnBuses")
    void ramStartsAsNoiseWhichStartUpClears(Panel panel, BusKind bus) {
        TestModule module = new TestModule(panel, bus);
        Bitmap blank = module.text();
        module.show(blank);

        module.emulator.suffer(Fault.BROWN_OUT, new Random(1));
        module.display.repair(); // The first slice sets the registers and leaves RAM alone.
        module.display.sleep(true);
        module.display.sleep(false);

        assertThat(module.emulator.glass()).isNotEqualTo(blank);
        module.restPins();
        panel.open(bus, module.emulator::set, module.time).flush(blank);
        assertThat(module.emulator.glass()).isEqualTo(blank);
    }

    @ParameterizedTest
    @MethodSource("panelsOnBuses")
    void aBorderShowsOnAllFourEdges(Panel panel, BusKind bus) {
        Bitmap border = new Bitmap(panel.geometry().size());
        border.canvas().rectangle(border.canvas().bounds(), Ink.SET);

        assertThat(new TestModule(panel, bus).show(border)).isNotEmpty();
    }

    /** Each run is far from the one before, so that it needs an address of its own. */
    @ParameterizedTest
    @MethodSource("panelsOnBuses")
    void aRunCanStartAtEachColumn(Panel panel, BusKind bus) {
        TestModule module = new TestModule(panel, bus);
        Bitmap picture = module.text();
        int step = panel.geometry().cell().width();
        for (int x = picture.width() - step; x >= 0; x -= step) {
            picture.canvas().fill(new Rect(x, x * 24 % picture.height(), Math.max(3, step), 8), Ink.INVERT);
            assertThat(module.show(picture)).isNotEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("panelsOnBuses")
    void repairMendsEveryKindOfFault(Panel panel, BusKind bus) {
        TestModule module = new TestModule(panel, bus);
        RandomFrames frames = new RandomFrames(panel.geometry(), 3);
        module.display.repair();
        for (Fault fault : Fault.values()) {
            module.send(frames.next());
            module.emulator.suffer(fault, new Random(panel.name().hashCode()));
            Bitmap picture = frames.next();
            module.send(picture);

            module.repairFor(Duration.ofMillis(9500));

            assertThat(module.emulator.glass()).as("after %s", fault).isEqualTo(picture);
        }
    }

    @ParameterizedTest
    @MethodSource("panelsOnBuses")
    void asleepTheGlassIsBlankAndKeepsWhatItIsSent(Panel panel, BusKind bus) {
        TestModule module = new TestModule(panel, bus);
        module.show(module.text("Awake"));

        module.display.sleep(true);
        module.send(module.text("Dream"));
        module.repairFor(Duration.ofSeconds(1));
        assertThat(module.emulator.glass()).isEqualTo(module.text());

        module.display.sleep(false);
        assertThat(module.show(module.text("Dream"))).isEmpty();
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
    @ValueSource(strings = {"wh2004a", "wg12864a", "wg24064b", "st7920-128x64", "t6963c-240x64"})
    void aChipThatStaysBusyTimesOut(String name) {
        ReadablePins floating = new ReadablePins() {
            @Override
            public void set(Pin pin, boolean high) {}

            @Override
            public void release(Pin pin) {}

            @Override
            public boolean get(Pin pin) {
                return pin == Pin.D7;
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
