package dev.bezel.pi4j.board;

import com.pi4j.io.i2c.I2C;
import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.I2cDevice;
import java.util.function.Supplier;

/** An expander at its I2C address. */
final class ExpanderDevice implements I2cDevice {
    private final Claims claims;
    private final I2C device;
    private final String name;

    private ExpanderDevice(Claims claims, I2C device, String name) {
        this.claims = claims;
        this.device = device;
        this.name = name;
    }

    /** Opens the address and reads a byte, which disturbs none of the expanders, to see that something answers. */
    static I2cDevice open(Claims claims, int bus, Expander expander) {
        String address = "0x" + Integer.toHexString(expander.address());
        I2C device = claims.other(
                "I2C bus " + bus,
                "the display",
                pi4j -> pi4j.create(I2C.newConfigBuilder(pi4j)
                        .id("bezel-i2c" + bus + "-" + address)
                        .bus(bus)
                        .device(expander.address())
                        .build()));
        ExpanderDevice opened = new ExpanderDevice(claims, device, "the display at " + address + " on I2C bus " + bus);
        try {
            opened.transfer(() -> device.read());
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
