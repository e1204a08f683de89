package dev.bezel.pi4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalOutputProviderBase;
import com.pi4j.io.pwm.Pwm;
import com.pi4j.io.pwm.PwmBase;
import com.pi4j.io.pwm.PwmConfig;
import com.pi4j.io.pwm.PwmProviderBase;
import com.pi4j.provider.Provider;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Lamp;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.controllers.internal.board.Board;
import dev.bezel.controllers.wiring.LampLine;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.controllers.wiring.WiringFile;
import dev.bezel.display.Backlight;
import dev.bezel.pi4j.backend.Pi4jBackend;
import dev.bezel.pi4j.board.Limits;
import dev.bezel.pi4j.board.Pi4jHost;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What Pi4J cannot do, on a system whose files are in a folder. The errors are in the words of Pi4J and the loader. */
class LimitsTest {
    private static final Panel OLED = Panels.named("sh1106-128x64");

    @TempDir
    Path root;

    private Context pi4j;

    private Limits on(String architecture) {
        return new Limits(absolute -> root.resolve(absolute.substring(1)), architecture);
    }

    private void write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), text);
    }

    private Board open(String architecture, Wiring wiring, Release release, Provider... more) {
        EmulatedBoard board = new EmulatedBoard(wiring);
        board.release = release;
        pi4j = board.newContext(more);
        return Board.open(Pi4jHost.in(pi4j, on(architecture), wiring), wiring);
    }

    @AfterEach
    void nothingIsKept() {
        if (pi4j != null) {
            assertThat(pi4j.registry().all()).isEmpty();
            pi4j.shutdown();
        }
    }

    /** Before 3.0.3, Pi4J's registry takes SPI's select 0 and PWM channel 0 for one address. */
    @Test
    @Tag("pwm")
    void anSpiPanelOnCe0HasItsBacklightOnPwm0() throws IOException {
        for (String attribute : List.of("period", "duty_cycle", "enable")) {
            write("sys/class/pwm/pwmchip0/pwm0/" + attribute, "0");
        }
        Wiring wiring = Wiring.of(OLED, BusKind.SPI)
                .pin(Pin.DC, 24)
                .lamp(Lamp.WHITE, new LampLine(0, true, true))
                .build();

        try (Board board = open("aarch64", wiring, Release.LINUXFS_2_8, new LinuxFsPwm())) {
            board.light(Backlight.ON.withLevel(0.5));
        }

        assertThat(root.resolve("sys/class/pwm/pwmchip0/pwm0/duty_cycle")).hasContent("500000");
    }

    @Test
    void theSignOfAByteThatFfmReadsIsNoFailure() {
        try (Board board =
                open("aarch64", Wiring.of(Panels.WH2004A, BusKind.PCF8574).build(), Release.FFM_4_0)) {
            assertThat(board.i2c()).isPresent();
        }
    }

    @Test
    void hardwareSpiOn32BitsIsLeftToTheLinuxBackend() {
        assertThatThrownBy(() -> open("arm", EmulatedBoard.wiringOf(OLED, BusKind.SPI), Release.LINUXFS_4_0))
                .isInstanceOf(BackendUnavailableException.class)
                .hasMessageContainingAll("32-bit Java", "--backend linux");
    }

    @Test
    void soIsALineThatHasNoNumber() {
        Wiring.Builder wiring = Wiring.of(OLED, BusKind.SPI).pin(Pin.DC, 24);
        wiring.pin(Pin.RST, wiring.line("gpiochip1:7"));

        assertThatThrownBy(() -> open("aarch64", wiring.build(), Release.LINUXFS_2_8))
                .isInstanceOf(BackendUnavailableException.class)
                .hasMessageContaining("this wiring has gpiochip1:7");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pin.rst = line:PC7",
                "button.up = line:PC7",
                "encoder.a = 5;encoder.b = line:PC7",
                "keypad.rows = line:PC7;keypad.columns = 5;keypad.keys = up",
                "keypad.rows = 5;keypad.columns = line:PC7;keypad.keys = up",
                "backlight = line:PC7",
                "backlight = pwmchip0:0;led.ready = line:PC7",
                "beeper = line:PC7"
            })
    void aNamedLineIsRefusedBeforeAnyBusIsTried(String lines) throws IOException {
        write("wiring", ("panel = sh1106-128x64;spi.bus = 9;pin.dc = 24;" + lines).replace(';', '\n'));
        Wiring wiring = WiringFile.read(root.resolve("wiring"));

        assertThatThrownBy(() -> new Pi4jBackend().open(wiring, null))
                .isInstanceOf(BackendUnavailableException.class)
                .hasMessageContainingAll("only by number, and this wiring has line:PC7", "use --backend linux")
                .hasMessageNotContaining("add dev.bezel");
    }

    @Test
    void anArmv6IsRefusedBeforeALibraryIsLoaded() throws IOException {
        write("proc/cpuinfo", "processor\t: 0\nmodel name\t: ARMv6-compatible processor rev 7 (v6l)\n");
        Wiring wiring = EmulatedBoard.wiringOf(OLED, BusKind.SPI);

        assertThatThrownBy(() -> Pi4jHost.withOwnContext(on("arm"), wiring)).hasMessageContaining("this is an ARMv6");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "libgpiod1.so: failed to map segment from shared object | -Djava.io.tmpdir",
                "libc.so.6: version `GLIBC_2.33' not found | need glibc 2.33",
                "UNKNOWN/UNSUPPORTED 'os.arch' : [riscv64] | does not know this board"
                        + " (StarFive VisionFive 2). Bezel's linux backend",
                "wrong ELF class | Pi4J could not start: wrong ELF class"
            })
    void aLibraryThatDoesNotLoadGetsItsTrueCause(String error, String message) throws IOException {
        write("proc/device-tree/model", "StarFive VisionFive 2\0");
        write("dev/gpiochip0", "");
        Provider failing = new DigitalOutputProviderBase("failing", "Failing") {
            @Override
            public DigitalOutput create(DigitalOutputConfig config) {
                throw new UnsatisfiedLinkError(error);
            }
        };

        assertThatThrownBy(() -> open("aarch64", EmulatedBoard.wiringOf(OLED, BusKind.SPI), Release.FFM_4_0, failing))
                .isInstanceOf(BackendUnavailableException.class)
                .hasMessageContaining(message);
    }

    private static final class LinuxFsPwm extends PwmProviderBase {
        LinuxFsPwm() {
            super("linuxfs-pwm", "As Pi4J's own");
        }

        @Override
        public Pwm create(PwmConfig config) {
            Pwm channel = new PwmBase(this, config) {
                @Override
                public Pwm on() {
                    return this;
                }

                @Override
                public Pwm off() {
                    return this;
                }
            };
            context.registry().add(channel);
            return channel;
        }
    }
}
