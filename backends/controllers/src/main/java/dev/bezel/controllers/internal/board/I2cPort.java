package dev.bezel.controllers.internal.board;

import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.wiring.I2cLine;

/** An expander or a chip at its I2C address. The driver and the thread that reads an expander's buttons share it. */
final class I2cPort implements I2cDevice {
    private final Claims claims;
    private final I2cDevice device;
    private final String name;

    private I2cPort(Claims claims, I2cDevice device, String name) {
        this.claims = claims;
        this.device = device;
        this.name = name;
    }

    /** Sees that something answers: by a read for an expander, and else by an empty command. */
    static I2cDevice open(Claims claims, Host.I2cTarget device, I2cLine line, boolean readable) {
        String place = "0x" + Integer.toHexString(line.address()) + " on I2C bus " + line.bus();
        try {
            claims.run(place, readable ? device::read : () -> device.write(new byte[1], 1));
        } catch (BusException e) {
            throw new BusException(
                    "Nothing answers at " + place + ". Run i2cdetect -y " + line.bus()
                            + " and set i2c.address to what it shows; if it shows nothing, check SDA, SCL"
                            + " and the power",
                    e);
        }
        return new I2cPort(claims, device, "the display at " + place);
    }

    @Override
    public synchronized void write(byte[] bytes, int length) {
        claims.run(name, () -> device.write(bytes, length));
    }

    @Override
    public synchronized int readRegister(int register) {
        return claims.use(name, () -> device.readRegister(register));
    }
}
