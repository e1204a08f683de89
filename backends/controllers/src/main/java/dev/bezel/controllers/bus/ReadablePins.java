package dev.bezel.controllers.bus;

/**
 * Pins whose data lines can be switched to inputs. With these, a driver polls the busy flag instead of waiting.
 *
 * <p>A 5 V module answers with 5 V, which a Raspberry Pi's pins do not survive without level shifters.
 */
public interface ReadablePins extends Pins {
    /** Stops driving a data line until it is next {@linkplain #set set}. */
    void release(Pin pin);

    /** Returns the level on a released data line. */
    boolean get(Pin pin);
}
