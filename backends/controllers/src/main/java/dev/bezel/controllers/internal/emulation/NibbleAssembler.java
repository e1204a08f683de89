package dev.bezel.controllers.internal.emulation;

import dev.bezel.controllers.emulator.Rule;
import java.util.Random;

/**
 * Makes bytes of what arrives on the data lines of an HD44780 or a similar chip. In 8-bit mode each strobe carries a
 * byte. In 4-bit mode it carries a nibble, which is half a byte, and the high one comes first.
 */
public final class NibbleAssembler {
    /** What {@link #assemble} returns after a strobe that carried only the high nibble. */
    public static final int INCOMPLETE = -1;

    private final ChipMonitor monitor;
    private boolean fourBits;

    /** The high half of a byte that is on its way, with its R/W in bit 9 and its RS in bit 8. */
    private int pending = INCOMPLETE;

    public NibbleAssembler(ChipMonitor monitor) {
        this.monitor = monitor;
    }

    public boolean isFourBits() {
        return fourBits;
    }

    /** Sets the width, and starts a new byte. */
    public void setFourBits(boolean narrow) {
        fourBits = narrow;
        pending = INCOMPLETE;
    }

    public void scramble(Random random) {
        fourBits = random.nextBoolean();
        pending = fourBits && random.nextBoolean() ? random.nextInt(32) << 4 : INCOMPLETE;
    }

    /** Returns what is on the lines while {@code value} is being read. */
    public int answer(int value) {
        return pending == INCOMPLETE ? value : (value << 4) & 0xF0;
    }

    /** Returns the byte that a strobe completes, or {@link #INCOMPLETE}. */
    public int assemble(boolean reading, boolean rs, int lines) {
        if (!fourBits) {
            return lines;
        }
        int kind = (reading ? 0x200 : 0) | (rs ? 0x100 : 0);
        if (pending == INCOMPLETE) {
            pending = kind | (lines & 0xF0);
            return INCOMPLETE;
        }
        if ((pending & 0x300) != kind) {
            monitor.broke(Rule.NIBBLE_PAIR, "RS or R/W changed between the halves of a byte");
        }
        int value = (pending & 0xF0) | (lines >> 4);
        pending = INCOMPLETE;
        return value;
    }
}
