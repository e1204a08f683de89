package dev.bezel.controllers.internal.board;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.internal.transport.PinGroup;
import dev.bezel.controllers.wiring.Wiring;
import java.util.List;

/** A module's pins on GPIOs. They cannot be read unless the wiring asks for it, so its 5 V never reach the board. */
final class ModulePins implements PinGroup {
    private static final String NAME = "the display's GPIOs";

    private final Claims claims;
    private final boolean reads;

    /** The bit of the pin that each line has. */
    private final int[] pinBits;

    private final OutputLines lines;

    ModulePins(Claims claims, Wiring wiring) {
        List<Pin> pins = List.copyOf(wiring.gpios().keySet());
        List<Host.Gpio> gpios = wiring.gpios().entrySet().stream()
                .map(pin -> claims.gpio(pin.getValue(), pin.getKey().name()))
                .toList();
        this.claims = claims;
        this.reads = wiring.reads();
        this.pinBits = pins.stream().mapToInt(PinGroup::bit).toArray();
        this.lines = claims.outputs(
                gpios,
                toLines(PinGroup.maskOf(pins.stream().filter(Pin::restsHigh).toList())));
    }

    @Override
    public boolean setsAtOnce() {
        return lines.setsAtOnce();
    }

    @Override
    public void setAll(int pins, int levels) {
        int wired = toLines(pins);
        if (wired != 0) {
            claims.run(NAME, () -> lines.set(wired, toLines(levels) & wired));
        }
    }

    @Override
    public boolean canRead() {
        return reads;
    }

    @Override
    public void releaseAll(int pins) {
        claims.run(NAME, () -> lines.release(toLines(pins)));
    }

    @Override
    public int getAll(int pins) {
        int read = claims.use(NAME, () -> lines.get(toLines(pins)));
        int levels = 0;
        for (int line = 0; line < pinBits.length; line++) {
            levels |= (read >> line & 1) != 0 ? pinBits[line] : 0;
        }
        return levels & pins;
    }

    private int toLines(int pins) {
        int mask = 0;
        for (int line = 0; line < pinBits.length; line++) {
            mask |= (pins & pinBits[line]) != 0 ? 1 << line : 0;
        }
        return mask;
    }
}
