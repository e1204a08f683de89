package dev.bezel.controllers.trace;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.emulator.Emulator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/**
 * Gathers changes that happen at the same time, and gives them to an emulator in the order that a host must have meant:
 * the end of a strobe and the fall of a clock first, and the start of a strobe and the rise of a clock last.
 */
final class SampledPins implements Pins {
    /** The strobes and clocks. A change to the level given here is applied before other changes at the same time. */
    private static final Map<Pin, Boolean> EARLY_LEVELS =
            Map.of(Pin.E, false, Pin.E2, false, Pin.SCK, false, Pin.SCL, false, Pin.WR, true, Pin.RD, true);

    private static final Set<Pin> SKIPPABLE = Set.of(Pin.E, Pin.E2, Pin.SCK);

    private final Emulator emulator;
    private final Map<Pin, Boolean> levels = new EnumMap<>(Pin.class);
    private final Set<Pin> withheld = EnumSet.noneOf(Pin.class);
    private int pulsesToSkip;

    SampledPins(Emulator emulator) {
        this.emulator = emulator;
    }

    /** Keeps the next pulses of E or SCK from the emulator, as the rest of a byte whose start was not captured. */
    void skip(int pulses) {
        pulsesToSkip = pulses;
    }

    @Override
    public void set(Pin pin, boolean high) {
        if (!high) {
            withheld.remove(pin);
        } else if (pulsesToSkip > 0 && SKIPPABLE.contains(pin) && withheld.add(pin)) {
            pulsesToSkip--;
        }
        levels.put(pin, high && !withheld.contains(pin));
    }

    void apply() {
        boolean reading = levels.getOrDefault(Pin.RW, false) || !levels.getOrDefault(Pin.RD, true);
        levels.forEach((pin, high) -> {
            if (high.equals(EARLY_LEVELS.get(pin))) {
                emulator.set(pin, high);
            }
        });
        levels.forEach((pin, high) -> {
            if (reading && Pin.DATA.contains(pin)) {
                emulator.release(pin); // The chip's own answer is on the line, or a PCF8574's weak pull-up.
            } else if (!EARLY_LEVELS.containsKey(pin)) {
                emulator.set(pin, high);
            }
        });
        levels.forEach((pin, high) -> {
            if (EARLY_LEVELS.containsKey(pin)) {
                emulator.set(pin, high);
            }
        });
    }
}
