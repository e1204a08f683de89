package dev.bezel.pi4j.board;

import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiBus;
import com.pi4j.io.spi.SpiChipSelect;
import com.pi4j.io.spi.SpiMode;
import dev.bezel.controllers.bus.SpiDevice;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.wiring.SpiLine;

/** A module on a hardware SPI bus. */
final class SpiPort implements SpiDevice {
    private final ClaimedResources claims;
    private final Spi device;
    private final String name;

    SpiPort(ClaimedResources claims, SpiLine line, Timing timing) {
        String place = "SPI bus " + line.bus();
        this.claims = claims;
        this.name = "the display on " + place;
        this.device = claims.other(
                place,
                "the display",
                pi4j -> pi4j.create(Spi.newConfigBuilder(pi4j)
                        .id("bezel-spi" + line.bus() + "-" + line.select())
                        .bus(SpiBus.getByNumber(line.bus()))
                        .chipSelect(SpiChipSelect.getByNumber(line.select()))
                        .mode(SpiMode.MODE_0)
                        .baud(1_000_000_000 / Math.max(1, timing.nanos(Wait.SCK_CYCLE)))
                        .build()));
    }

    /** Pi4J only logs a failed transfer, and gives 0 or -1. */
    @Override
    public void write(byte[] bytes, int length) {
        claims.use(() -> name, () -> {
            int sent = device.write(bytes, 0, length);
            if (sent != length) {
                throw new IllegalStateException("a transfer of " + length + " bytes gave " + sent);
            }
            return sent;
        });
    }
}
