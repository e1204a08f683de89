package dev.bezel.linux.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** After each failure, the fixture sees that nothing is left open. */
class RefusalsTest extends BoardFixture {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "button.up = 4 | GPIO 4, wanted for the key up, is already in use by \"onewire\". Stop the program",
                "led.a = 5; led.b = gpiochip10:5 | GPIO 5 and gpiochip10:5 are both gpiochip10:5",
                "led.a = line:PB9 | no line called PB9. Run gpioinfo",
                "led.a = line:NC | line:NC could be any of gpiochip0:1, gpiochip10:1",
                "led.a = gpiochip3:1 | no GPIO chip gpiochip3. It has gpiochip0 (gpio-brcmstb@107d508500), gpiochip10",
                "led.a = gpiochip0:32 | has no line 32. Its offsets are 0 to 31",
                "i2c.bus = 7 | I2C bus 7 is off",
                "i2c.address = 0x3F | Nothing answers at 0x3f on I2C bus 1",
                "i2c.address = 0x68 | A driver of the kernel has 0x68",
                "backlight = pwm0 | Hardware PWM is off"
            })
    void theMessageHasTheCauseAndTheFix(String lines, String message) {
        header.holders.put(4, "onewire");
        header.names.put(1, "NC");
        other.names.put(1, "NC");

        assertThatThrownBy(() -> open(BACKPACK + lines))
                .isInstanceOf(BusException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"gpiochip10, GPIO 24", "spidev0.0, SPI bus 0"})
    void aDeviceThatThisUserMayNotOpenIsNamed(String device, String what) {
        kernel.denied.add(device);

        assertThatThrownBy(() -> open("panel = sh1106-128x64; pin.dc = 24"))
                .hasMessageStartingWith("This user may not use " + what);
    }

    @Test
    void aChipThatIsNotNeededMayBeClosedToThisUser() throws IOException {
        kernel.denied.add("gpiochip0");

        open(BACKPACK + "led.a = 5");

        assertThat(header.holders).containsEntry(5, "bezel-gpio5");
    }

    @Test
    void aBusThatIsOffOrOnlySmbusIsExplained() {
        i2cFunctions = 0;

        assertThatThrownBy(() -> open(BACKPACK)).hasMessageContaining("only SMBus");
        assertThatThrownBy(() -> open("panel = sh1106-128x64; pin.dc = 24; spi.bus = 10"))
                .hasMessageContainingAll("/dev/spidev10.0", "do_spi");
    }

    @Test
    void aKernelBefore510CannotServe() {
        header.hasVersion2 = false;

        assertThatThrownBy(() -> open(BACKPACK + "led.a = 5"))
                .isInstanceOf(BackendUnavailableException.class)
                .hasMessageContaining("Linux 5.10");
    }

    @Test
    void aComputerWithoutGpiosServesOnlyAWiringWithoutThem() throws IOException {
        Files.delete(kernel.files.path("/dev/gpiochip0"));
        Files.delete(kernel.files.path("/dev/gpiochip10"));

        assertThatThrownBy(() -> open(BACKPACK + "led.a = 5"))
                .isInstanceOf(BackendUnavailableException.class)
                .hasMessageContaining("--backend preview");
        open(BACKPACK);
    }
}
