package dev.bezel.controllers.scenes;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.display.Display;
import dev.bezel.time.VirtualTime;

/** Takes every byte at once but gives a real bus's prices. It keeps a checksum, so that nothing is optimized away. */
final class InstantBus implements Bus {
    private final Bus prices;
    private int checksum;

    private InstantBus(Bus prices) {
        this.prices = prices;
    }

    /** Returns a panel's driver, priced for 8 GPIOs if it can use them and otherwise for its usual bus. */
    static Display drive(Panel panel) {
        BusKind kind = panel.controller().buses().contains(BusKind.GPIO8) ? BusKind.GPIO8 : panel.defaultBus();
        Bus bus = new InstantBus(panel.bus(kind, (pin, high) -> {}, new VirtualTime()));
        return panel.controller().drive(bus, panel.timing());
    }

    @Override
    public void write(int chips, boolean rs, int value, int busyNanos) {
        checksum = 31 * checksum + value;
    }

    @Override
    public void reset(int pulseNanos, int recoveryNanos) {}

    @Override
    public void settle(int nanos) {}

    @Override
    public int cost(int busyNanos, boolean switchesRegister) {
        return prices.cost(busyNanos, switchesRegister);
    }
}
