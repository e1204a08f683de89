package dev.bezel.pi4j.board;

import com.pi4j.io.i2c.I2C;
import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.wiring.I2cLine;
import java.util.function.Supplier;

/** An expander or a chip at its I2C address. */
final class I2cPort implements I2cDevice {
    private final ClaimedResources claims;
    private final I2C device;
    private final String name;

    private I2cPort(ClaimedResources claims, I2C device, String name) {
        this.claims = claims;
        this.device = device;
        this.name = name;
    }

    /** Opens the address, and sees that something answers: by a read for an expander, and else by an empty command. */
    static I2cDevice open(ClaimedResources claims, I2cLine line, boolean readable) {
        int bus = line.bus();
        String address = "0x" + Integer.toHexString(line.address());
        I2C device = claims.other(
                "I2C bus " + bus,
                "the display",
                pi4j -> pi4j.create(I2C.newConfigBuilder(pi4j)
                        .id("bezel-i2c" + bus + "-" + address)
                        .bus(bus)
                        .device(line.address())
                        .build()));
        I2cPort opened = new I2cPort(claims, device, "the display at " + address + " on I2C bus " + bus);
        try {
            opened.transfer(() -> readable ? device.read() : device.write(new byte[1], 0, 1));
        } catch (BusException e) {
            throw new BusException(
                    "Nothing answers at " + address + " on I2C bus " + bus + ". Run i2cdetect -y " + bus
                            + " and set i2c.address to what it shows; if it shows nothing, check SDA, SCL"
                            + " and the power",
                    e);
        }
        return opened;
    }

    @Override
    public void write(byte[] bytes, int length) {
        transfer(() -> device.write(bytes, 0, length));
    }

    @Override
    public int readRegister(int register) {
        return transfer(() -> device.readRegister(register));
    }

    /** Some providers report a failure as a negative result. */
    private synchronized int transfer(Supplier<Integer> operation) {
        return claims.use(() -> name, () -> {
            int result = operation.get();
            if (result < 0) {
                throw new IllegalStateException("the transfer gave " + result);
            }
            return result;
        });
    }
}
