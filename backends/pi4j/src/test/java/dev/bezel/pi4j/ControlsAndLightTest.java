package dev.bezel.pi4j;

import static org.assertj.core.api.Assertions.assertThat;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.PullResistance;
import com.pi4j.io.pwm.Pwm;
import com.pi4j.io.pwm.PwmBase;
import com.pi4j.io.pwm.PwmConfig;
import com.pi4j.io.pwm.PwmProviderBase;
import com.pi4j.provider.Provider;
import dev.bezel.App;
import dev.bezel.UiLoop;
import dev.bezel.Widgets;
import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.Lamp;
import dev.bezel.controllers.emulator.Fault;
import dev.bezel.controllers.wiring.Controls;
import dev.bezel.controllers.wiring.LampLine;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.display.Backlight;
import dev.bezel.display.Beep;
import dev.bezel.image.TextPicture;
import dev.bezel.input.Key;
import dev.bezel.input.Keys;
import dev.bezel.input.Knob;
import dev.bezel.input.NamedKey;
import dev.bezel.input.PanelKey;
import dev.bezel.state.Health;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Each step waits for its effect, so none depends on how fast the machine is. */
@Timeout(30)
class ControlsAndLightTest implements Keys {
    private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
    private final List<Float> dutyCycles = new ArrayList<>();
    private final BlockingQueue<String> waves = new LinkedBlockingQueue<>();
    private EmulatedBoard board;
    private Context pi4j;
    private Pi4jDisplay lcd;

    private void open(Wiring.Builder wiring, Provider... more) {
        board = new EmulatedBoard(wiring.build());
        pi4j = board.newContext(more);
        lcd = Pi4jDisplay.open(pi4j, wiring.build());
        lcd.sendKeysTo(this);
    }

    @AfterEach
    void everythingIsGivenBack() {
        lcd.close();

        assertThat(pi4j.registry().all()).isEmpty();
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().matches("bezel-(inputs|beeper)"));
        pi4j.shutdown();
    }

    @Test
    void aButtonAndAnEncoderAreReadWithPullUpsAndNoDebounceOfPi4js() throws InterruptedException {
        Controls controls = Controls.NONE.withButton(Key.BACK, 5).withEncoder(new Controls.Encoder(6, 7, 1));
        open(Wiring.of(Panels.WH2004A, BusKind.PCF8574).controls(controls));

        board.levels.put(5, false);
        assertThat(heard.take()).isEqualTo("hold BACK");
        board.levels.put(5, true);
        assertThat(heard.take()).isEqualTo("release BACK");
        board.levels.put(6, false);
        assertThat(heard.take()).isEqualTo("turn 1");
        assertThat(board.inputs)
                .hasSize(3)
                .allMatch(input -> input.pull() == PullResistance.PULL_UP && input.debounce() == 0);
    }

    @Test
    void thePlatesKeysAndColoursWork() throws InterruptedException {
        open(Wiring.of(Panels.WH2004A, Expander.ADAFRUIT_PLATE, 1));
        lcd.light(Backlight.ON.withRgb(0xFF00FF));
        lcd.flush(new Bitmap(lcd.geometry().size()));

        board.expander.press(3, true);

        assertThat(heard.take()).isEqualTo("hold UP");
        assertThat(Stream.of(Lamp.values()).filter(board.expander::isLit)).containsExactly(Lamp.RED, Lamp.BLUE);
    }

    @Test
    void aMatrixKeypadANamedButtonAndASecondKnobAreRead() throws InterruptedException {
        open(Wiring.of(Panels.WH2004A, BusKind.PCF8574)
                .keypad(List.of(5, 6), List.of(7, 8), "1 2 / * #")
                .button(NamedKey.of("play"), 9)
                .encoder(Knob.of("volume"), new Controls.Encoder(10, 11, 1)));

        board.closed.add(List.of(6, 8));
        assertThat(heard.take()).isEqualTo("hold #");
        board.closed.add(List.of(5, 7));
        assertThat(heard.take()).isEqualTo("hold 1");
        board.closed.remove(0);
        assertThat(heard.take()).isEqualTo("release #");
        board.levels.put(9, false);
        assertThat(heard.take()).isEqualTo("hold play");
        board.levels.put(11, false);
        assertThat(heard.take()).isEqualTo("turn volume -1");
    }

    @Test
    void ledsOnGpiosAreOnAboveAFifthAndOffAtTheStartAndTheEnd() {
        open(Wiring.of(Panels.WH2004A, BusKind.PCF8574)
                .led("ready", new LampLine(5, false, true))
                .led("fault", new LampLine(6, false, false)));
        Map<Integer, Boolean> dark = Map.of(5, false, 6, true);
        assertThat(board.levels).isEqualTo(dark);

        List.of("ready", "fault", "unwired").forEach(name -> lcd.led(name, 0.2));
        assertThat(board.levels).isEqualTo(dark);
        List.of("ready", "fault").forEach(name -> lcd.led(name, 0.21));
        assertThat(board.levels).isEqualTo(Map.of(5, true, 6, false));
        lcd.close();
        assertThat(board.levels).isEqualTo(dark);
    }

    @Test
    void aBeeperOnAGpioPlaysByItselfAndFallsSilentAtTheEnd() throws InterruptedException {
        open(Wiring.of(Panels.WH2004A, BusKind.PCF8574).beeper(new LampLine(5, false, false)));
        assertThat(board.levels).containsEntry(5, true);
        board.writes.clear();

        lcd.beep(Beep.of(1000, 1, 1, 60_000));

        assertThat(List.of(board.writes.take(), board.writes.take(), board.writes.take()))
                .containsExactly("5 low", "5 high", "5 low");
        lcd.close();
        assertThat(board.writes).containsExactly("5 high");
    }

    @Test
    @Tag("pwm")
    void aPwmChannelGivesABeeperItsPitch() throws InterruptedException {
        open(Wiring.of(Panels.WH2004A, BusKind.PCF8574).beeper(new LampLine(1, true, true)), new Channels());

        lcd.beep(Beep.CLICK);

        assertThat(List.of(waves.take(), waves.take(), waves.take())).containsExactly("off", "50% at 4000", "off");
    }

    @Test
    @Tag("pwm")
    void aPwmChannelDimsAnLed() {
        open(Wiring.of(Panels.WH2004A, BusKind.PCF8574).led("heat", new LampLine(1, true, false)), new Channels());

        lcd.led("heat", 0.25);
        lcd.close();

        assertThat(dutyCycles).containsExactly(100f, 75f, 100f);
    }

    @Test
    void aCommonAnodeIsLitByALowPin() {
        open(Wiring.of(Panels.WH2004A, BusKind.PCF8574)
                .lamp(Lamp.RED, new LampLine(5, false, false))
                .lamp(Lamp.GREEN, new LampLine(6, false, false)));

        lcd.light(Backlight.ON.withRgb(0x00FF00));

        assertThat(board.levels).isEqualTo(Map.of(5, true, 6, false));
    }

    @Test
    @Tag("pwm")
    void aPwmChannelDims() {
        open(Wiring.of(Panels.WH2004A, BusKind.PCF8574).lamp(Lamp.WHITE, new LampLine(0, true, true)), new Channels());

        lcd.light(Backlight.ON.withLevel(0.25));
        lcd.light(Backlight.OFF);

        assertThat(dutyCycles).containsExactly(25f, 0f);
    }

    @Test
    void anUnpluggedBackpackMakesTheHealthBadUntilItsPictureIsBack() {
        open(Wiring.of(Panels.WH2004A, BusKind.PCF8574));
        State<Integer> count = State.of(1);
        AtomicReference<Value<Health>> health = new AtomicReference<>();
        App app = ui -> {
            health.set(ui.health());
            return Widgets.label(count);
        };
        try (UiLoop loop = new UiLoop(app, lcd)) {
            loop.runFor(Duration.ZERO);
            board.plugged = false;
            count.set(2);
            loop.runFor(Duration.ZERO);
            assertThat(health.get().get().problem()).get().asString().contains("0x27", "Remote I/O error");

            board.module.suffer(Fault.BROWN_OUT, new Random(1));
            board.expander.powerOn();
            board.plugged = true;
            while (!health.get().get().isGood()) {
                loop.runFor(Duration.ofMillis(50));
            }
        }
        assertThat(TextPicture.of(board.module.glass(), lcd.geometry())).startsWith("|2    ");
    }

    @Override
    public void press(Key key) {
        heard.add("press " + key);
    }

    @Override
    public void hold(Key key) {
        heard.add("hold " + key);
    }

    @Override
    public void release(Key key) {
        heard.add("release " + key);
    }

    @Override
    public void hold(PanelKey key) {
        heard.add("hold " + key);
    }

    @Override
    public void release(PanelKey key) {
        heard.add("release " + key);
    }

    @Override
    public void turn(Knob knob, int detents) {
        heard.add("turn " + (knob.equals(Knob.MAIN) ? "" : knob + " ") + detents);
    }

    @Override
    public void turn(int detents) {
        heard.add("turn " + detents);
    }

    private final class Channels extends PwmProviderBase {
        Channels() {
            super("emulated-pwm", "Emulated PWM");
        }

        @Override
        public Pwm create(PwmConfig config) {
            Pwm channel = new PwmBase(this, config) {
                @Override
                public Pwm on() {
                    dutyCycles.add(dutyCycle);
                    waves.add(Math.round(dutyCycle) + "% at " + frequency);
                    return this;
                }

                @Override
                public Pwm off() {
                    dutyCycles.add(0f);
                    waves.add("off");
                    return this;
                }
            };
            context.registry().add(channel);
            return channel;
        }
    }
}
