package dev.bezel.controllers.hd44780;

import dev.bezel.text.CharacterRom;
import java.util.function.BooleanSupplier;

/**
 * The sequences for the WS0010. It gets back in step with a 4-bit host through five 0 nibbles, as its data sheet says.
 *
 * <p>The HD44780's way, which sends the nibble 3 three times, is not safe here. If the chip had already received a 1 as
 * the first half of a byte, the first 3 would complete the instruction 0x13. On a WS0010 that turns off the DC-DC
 * converter which powers the OLED.
 */
record Ws0010Sequences(boolean twoLines, CharacterRom rom) implements ControlSequences {
    private static final int SYNC_STROBES = 5;
    private static final int TEXT_WITH_POWER = 0x17;
    private static final int TEXT_WITHOUT_POWER = 0x13;

    @Override
    public void initialize(Hd44780Instructions chip) {
        chip.awaitPower();
        setFunction(chip);
        chip.displayControl(false, Hd44780Instructions.Cursor.NONE);
        chip.send(TEXT_WITH_POWER); // The chip may still be in graphic mode from before the host restarted.
        chip.clear();
        chip.entryMode(Hd44780Instructions.Direction.RIGHT, false);
    }

    @Override
    public void regainStep(Hd44780Instructions chip, BooleanSupplier urgent) {
        setFunction(chip);
    }

    @Override
    public void show(Hd44780Instructions chip, boolean on) {
        chip.displayControl(on, Hd44780Instructions.Cursor.NONE);
        chip.send(on ? TEXT_WITH_POWER : TEXT_WITHOUT_POWER);
    }

    @Override
    public boolean glows() {
        return true;
    }

    private void setFunction(Hd44780Instructions chip) {
        for (int i = 0; i < SYNC_STROBES; i++) {
            chip.strobeOnce(0x00);
        }
        if (!chip.hasEightLines()) {
            chip.strobeOnce(0x20);
        }
        int fontTable = rom == CharacterRom.ST7066_0B ? 3 : 0;
        chip.send((chip.hasEightLines() ? 0x30 : 0x20) | (twoLines ? 0x08 : 0) | fontTable);
    }
}
