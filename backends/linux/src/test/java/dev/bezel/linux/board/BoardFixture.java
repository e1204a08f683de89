package dev.bezel.linux.board;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.internal.backend.BusAssembler;
import dev.bezel.controllers.internal.board.Board;
import dev.bezel.controllers.internal.emulation.EmulatedExpander;
import dev.bezel.controllers.internal.transport.BitBangI2c;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.controllers.wiring.WiringFile;
import dev.bezel.linux.kernel.BusAbi;
import dev.bezel.time.VirtualTime;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A board with two GPIO chips, of which the second has a Raspberry Pi's label. */
@Timeout(30)
abstract class BoardFixture {
    static final String BACKPACK = "panel = wh2004a; bus = pcf8574; ";

    final VirtualTime time = new VirtualTime();

    @TempDir
    Path root;

    FakeKernel kernel;
    FakeChip other;
    FakeChip header;
    Wiring wiring;
    Emulator module;
    EmulatedExpander expander;
    Board board;
    int i2cFunctions = BusAbi.I2C_FUNC_I2C;

    @BeforeEach
    void makeBoard() throws IOException {
        kernel = new FakeKernel(root);
        other = new FakeChip(kernel, 0, "gpio-brcmstb@107d508500");
        header = new FakeChip(kernel, 10, "pinctrl-rp1");
        kernel.add(
                "/dev/i2c-1",
                () -> expander != null
                        ? new FakeI2cBus(expander, wiring.bus() == BusKind.PCF8574 ? 0x27 : 0x20, i2cFunctions)
                        : new FakeI2cBus(
                                new BitBangI2c(module, 0x3C, wiring.panel().timing(), time), 0x3C, i2cFunctions));
        kernel.add(
                "/dev/spidev0.0", () -> new FakeSpidev(module, !wiring.gpios().containsKey(Pin.CS), time));
    }

    @AfterEach
    void everythingIsGivenBack() {
        if (board != null) {
            board.close();
        }
        assertThat(kernel.openFiles()).isZero();
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().equals("bezel-inputs"));
    }

    /** Opens a wiring whose lines have semicolons between them. A pin's number is a line of the header. */
    void open(String lines) throws IOException {
        wiring = WiringFile.read(Files.writeString(root.resolve("wiring"), lines.replace(';', '\n')));
        module = wiring.panel().emulate(wiring.bus(), time);
        expander = wiring.expander()
                .map(given -> new EmulatedExpander(given, module, time))
                .orElse(null);
        wiring.gpios().forEach((pin, gpio) -> header.wires.put(gpio, pin));
        header.module = module;
        other.module = module;
        board = Board.open(new LinuxHost(kernel, kernel.files), wiring);
    }

    Bus bus() {
        return new BusAssembler(wiring.panel(), wiring.bus(), Optional.of(wiring), Optional.empty(), Optional.empty())
                .bus(Optional.of(board), time);
    }
}
