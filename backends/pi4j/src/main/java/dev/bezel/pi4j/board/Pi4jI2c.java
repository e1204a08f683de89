package dev.bezel.pi4j.board;

import com.pi4j.io.i2c.I2C;
import dev.bezel.controllers.internal.board.Host;
import java.util.function.IntSupplier;

/** An I2C address of Pi4J's. Some providers throw when a transfer fails, and others give a negative result. */
record Pi4jI2c(I2C device, Limits limits) implements Host.I2cTarget {
    /** The result says nothing, since Pi4J 4's FFM provider gives the byte with a sign. */
    @Override
    public void read() {
        call(device::read);
    }

    @Override
    public void write(byte[] bytes, int length) {
        checked(call(() -> device.write(bytes, 0, length)));
    }

    @Override
    public int readRegister(int register) {
        return checked(call(() -> device.readRegister(register)));
    }

    /** The linuxfs provider first needs its native library in a transfer. */
    private int call(IntSupplier transfer) {
        try {
            return transfer.getAsInt();
        } catch (LinkageError e) {
            throw limits.cannotLoad(e);
        }
    }

    private static int checked(int result) {
        if (result < 0) {
            throw new IllegalStateException("the transfer gave " + result);
        }
        return result;
    }
}
