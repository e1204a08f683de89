package dev.bezel.linux.board;

import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.linux.kernel.BusAbi;
import dev.bezel.linux.kernel.Errno;
import java.nio.ByteBuffer;

/** An open {@code /dev/i2c-1}, with one device on it and one address that a driver of the kernel has. */
final class FakeI2cBus implements FakeKernel.OpenFile {
    static final int DRIVERS_ADDRESS = 0x68;

    private static final int LONGEST = 8192;
    private static final int EREMOTEIO = 121;

    private final I2cDevice device;
    private final int address;
    private final int functions;
    private int selected;
    private int register = -1;

    FakeI2cBus(I2cDevice device, int address, int functions) {
        this.device = device;
        this.address = address;
        this.functions = functions;
    }

    @Override
    public int ioctl(int request, ByteBuffer argument) {
        if (request != BusAbi.I2C_FUNCS) {
            return -Errno.ENOTTY;
        }
        argument.putLong(0, functions);
        return 0;
    }

    @Override
    public int ioctl(int request, int argument) {
        if (request != BusAbi.I2C_SLAVE || argument > 0x7F) {
            return -Errno.EINVAL;
        }
        if (argument == DRIVERS_ADDRESS) {
            return -Errno.EBUSY;
        }
        selected = argument;
        return 0;
    }

    @Override
    public int write(byte[] bytes, int length) {
        if (selected != address) {
            return -EREMOTEIO;
        }
        device.write(bytes, Math.min(length, LONGEST));
        register = length == 1 ? bytes[0] & 0xFF : -1;
        return Math.min(length, LONGEST);
    }

    @Override
    public int read(ByteBuffer into, int length) {
        if (selected != address) {
            return -EREMOTEIO;
        }
        into.put(0, (byte) (register < 0 ? 0xFF : device.readRegister(register)));
        return length;
    }
}
