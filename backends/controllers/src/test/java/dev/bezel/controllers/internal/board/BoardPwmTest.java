package dev.bezel.controllers.internal.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Lamp;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.SpiDevice;
import dev.bezel.controllers.internal.pwm.FakeSysfs;
import dev.bezel.controllers.internal.pwm.SystemFiles;
import dev.bezel.controllers.wiring.Controls;
import dev.bezel.controllers.wiring.I2cLine;
import dev.bezel.controllers.wiring.LampLine;
import dev.bezel.controllers.wiring.SpiLine;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.display.Backlight;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A wiring's PWM on a Raspberry Pi 5 with dtoverlay=pwm, under a host whose GPIOs lead nowhere. */
class BoardPwmTest implements Host {
    private static final LampLine PWM0 = new LampLine(0, true, true);

    private final Wiring.Builder wiring = Wiring.of(Panels.named("sh1106-128x64"), BusKind.SPI);
    private final List<String> claimed = new ArrayList<>();
    private FakeSysfs sysfs;
    private boolean closed;

    @BeforeEach
    void makeSysfs(@TempDir Path root) throws IOException {
        sysfs = new FakeSysfs(root);
        sysfs.addChip(0, FakeSysfs.PI_5, 18);
    }

    @Test
    void theBacklightStaysAsItIsWhenTheBoardCloses() {
        try (Board board =
                Board.open(this, wiring.pin(Pin.DC, 24).lamp(Lamp.WHITE, PWM0).build())) {
            board.light(Backlight.ON.withLevel(0.25));
        }

        assertThat(sysfs.state(0, 2)).isEqualTo("on 250000/1000000 normal");
    }

    @Test
    void anLedThatIsActiveLowIsLeftHigh() {
        LampLine named = new LampLine(wiring.line(FakeSysfs.PI_5 + ":1"), true, false);
        try (Board board =
                Board.open(this, wiring.pin(Pin.DC, 24).led("heat", named).build())) {
            board.led("heat", 0.25);
            assertThat(sysfs.state(0, 1)).isEqualTo("on 750000/1000000 normal");
        }

        assertThat(sysfs.state(0, 1)).isEqualTo("on 1000000/1000000 normal");
    }

    @Test
    void theChannelsGpioIsRefusedBeforeItIsClaimed() {
        assertThatThrownBy(() ->
                        Board.open(this, wiring.pin(Pin.DC, 18).beeper(PWM0).build()))
                .hasMessageContaining("GPIO 18, wanted for DC, carries the PWM for the beeper");
        assertThat(claimed).isEmpty();
        assertThat(closed).isTrue();
    }

    @Test
    void twoNamesForOneChannelAreRefused() {
        wiring.pin(Pin.DC, 24).lamp(Lamp.WHITE, PWM0).beeper(new LampLine(2, true, true));

        assertThatThrownBy(() -> Board.open(this, wiring.build()))
                .hasMessageContaining("pwmchip0:2 is wanted for the backlight and for the beeper");
    }

    @Test
    void aChannelThatThisUserMayNotWriteIsNamed() throws IOException {
        sysfs.write(sysfs.path("/sys/class/pwm/pwmchip0/export"), "2");
        sysfs.denials = 1;

        assertThatThrownBy(() ->
                        Board.open(this, wiring.pin(Pin.DC, 24).beeper(PWM0).build()))
                .hasMessageStartingWith("This user may not use PWM channel pwmchip0:2");
    }

    @Override
    public OutputLines outputs(List<Gpio> lines, int levels) {
        lines.forEach(line -> claimed.add(line.use()));
        return null; // Nothing is drawn.
    }

    @Override
    public InputLines inputs(List<Gpio> lines, List<Controls.Pull> pulls) {
        return null; // These wirings have no controls.
    }

    @Override
    public I2cTarget i2c(I2cLine line) {
        throw new UnsupportedOperationException();
    }

    @Override
    public SpiDevice spi(SpiLine line, int hertz) {
        return (bytes, length) -> {};
    }

    @Override
    public SystemFiles files() {
        return sysfs;
    }

    @Override
    public void close() {
        closed = true;
    }
}
