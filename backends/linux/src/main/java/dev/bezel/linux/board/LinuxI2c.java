package dev.bezel.linux.board;

import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.internal.board.Host;
import dev.bezel.controllers.wiring.I2cLine;
import dev.bezel.linux.kernel.BusAbi;
import dev.bezel.linux.kernel.Descriptor;
import dev.bezel.linux.kernel.Kernel;
import java.nio.ByteBuffer;

/** An address on one of {@code /dev/i2c-*}, where each read and each write is one transfer. */
final class LinuxI2c implements Host.I2cTarget {
    private final Descriptor bus;
    private final ByteBuffer answer = Kernel.buffer(1);

    LinuxI2c(Descriptor bus, I2cLine line) {
        this.bus = bus;
        ByteBuffer functions = Kernel.buffer(Long.BYTES);
        bus.ioctl(BusAbi.I2C_FUNCS, functions);
        if ((functions.getInt(0) & BusAbi.I2C_FUNC_I2C) == 0) {
            throw new BusException("I2C bus " + line.bus() + " has only SMBus commands, and a display needs plain"
                    + " transfers. Run i2cdetect -l, and set i2c.bus to one that it calls i2c");
        }
        bus.ioctl(BusAbi.I2C_SLAVE, line.address());
    }

    @Override
    public void read() {
        bus.read(answer);
    }

    @Override
    public void write(byte[] bytes, int length) {
        bus.write(bytes, length);
    }

    /** An expander keeps the register's number between the two transfers. */
    @Override
    public int readRegister(int register) {
        write(new byte[] {(byte) register}, 1);
        read();
        return answer.get(0) & 0xFF;
    }
}
