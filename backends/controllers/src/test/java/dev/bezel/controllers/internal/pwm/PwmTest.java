package dev.bezel.controllers.internal.pwm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PwmTest {
    private FakeSysfs sysfs;

    @BeforeEach
    void makeSysfs(@TempDir Path root) {
        sysfs = new FakeSysfs(root);
    }

    private PwmChannel open() throws IOException {
        return SysfsPwm.open(sysfs, new PwmChips(sysfs).findOnHeader(0));
    }

    @ParameterizedTest
    @CsvSource({
        "3f20c000.pwm, 0, 18, 0, pwmchip0:0 [18]",
        "fe20c000.pwm, 0, 12 13, 1, pwmchip0:1 [13]",
        "1f00098000.pwm, 2, 18, 0, pwmchip2:2 [18]",
        "1f00098000.pwm, 0, 18 19, 1, pwmchip0:3 [19]",
        "1f00098000.pwm, 0, 18, 2, pwmchip0:2 [18]",
        "1f00098000.pwm, 10, 12 18, 0, pwmchip10:0 [12]",
        "300a000.pwm, 0, 18, 1, pwmchip0:1 []"
    })
    void aChannelIsFoundByItsDeviceAndItsGpioInTheDeviceTree(
            String device, int chip, String gpios, int channel, String expected) throws IOException {
        sysfs.addChip(1, FakeSysfs.PI_5_FAN, 45);
        sysfs.addChip(
                chip,
                device,
                Stream.of(gpios.split(" ")).mapToInt(Integer::parseInt).toArray());

        PwmPlace place = new PwmChips(sysfs).findOnHeader(channel);

        assertThat(place + " " + place.gpios()).isEqualTo("PWM channel " + expected);
    }

    @Test
    void theFanIsNeverTakenAndAmongSeveralChipsNoneIsGuessed() throws IOException {
        sysfs.addChip(0, FakeSysfs.PI_5_FAN, 45);
        assertThatThrownBy(this::open).hasMessageContaining("dtoverlay=pwm");

        sysfs.addChip(1, "fe6e0010.pwm");
        sysfs.addChip(2, "fe6e0030.pwm");
        PwmChips chips = new PwmChips(sysfs);
        assertThatThrownBy(this::open).hasMessageContaining("name one as in fe6e0010.pwm:0");
        assertThat(List.of(chips.find("fe6e0030.pwm", 1), chips.find("pwmchip2", 1)))
                .allMatch(place -> place.folder().endsWith("pwmchip2/pwm1"));
        assertThatThrownBy(() -> chips.find("pwmchip2", 2)).hasMessageContaining("Choose one from 0 to 1");
        assertThatThrownBy(() -> chips.find("pwmchip3", 0)).hasMessageContaining("pwmchip2 (fe6e0030.pwm)");
    }

    @Test
    void anySeriesOfWavesIsAcceptedAlsoAcrossRestarts() throws IOException {
        sysfs.addChip(0, FakeSysfs.PI_4, 18);
        Random random = new Random(1);
        PwmChannel channel = open();

        for (int i = 0; i < 60; i++) {
            int hertz = 125 << random.nextInt(7);
            int quarters = random.nextInt(5);
            channel = random.nextInt(8) == 0 ? open() : channel;
            channel.set(hertz, quarters / 4.0);
            int period = 1_000_000_000 / hertz;
            assertThat(sysfs.state(0, 0)).isEqualTo("on " + period / 4 * quarters + "/" + period + " normal");
        }
    }

    @Test
    void aNewChannelWaitsForUdevAndIsGivenTheNormalPolarity() throws IOException {
        sysfs.addChip(0, FakeSysfs.PI_4, 18);
        sysfs.denials = 2;
        sysfs.polarity = "inversed";

        open().set(1000, 0.25);

        assertThat(sysfs.state(0, 0)).isEqualTo("on 250000/1000000 normal");
    }
}
