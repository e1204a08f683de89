package dev.bezel.controllers.bus;

/**
 * The pins of a module, real or emulated. Each starts at its {@linkplain Pin#restsHigh resting level}. One thread uses
 * it at a time.
 */
@FunctionalInterface
public interface Pins {
    /** Drives a pin, and returns once it has that level. A pin that is not wired is ignored. */
    void set(Pin pin, boolean high);

    /** Returns pins that drive these and then {@code other}. */
    default Pins and(Pins other) {
        return (pin, high) -> {
            set(pin, high);
            other.set(pin, high);
        };
    }
}
