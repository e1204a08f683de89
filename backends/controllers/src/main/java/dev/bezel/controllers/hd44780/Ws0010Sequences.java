package dev.bezel.controllers.hd44780;

import dev.bezel.text.CharacterRom;

/** The WS0010. Hitachi's 3, 3, 3 could complete 13 on it, which turns its converter off, so it has its own way. */
record Ws0010Sequences(boolean twoLines, CharacterRom rom) implements ControlSequences {
    private static final int SYNC_STROBES = 5;
    private static final int TEXT_WITH_POWER = 0x17;
    private static final int TEXT_WITHOUT_POWER = 0x13;

    @Override
    public void initialize(Hd44780Instructions chip) {
        chip.awaitPower();
        setFunction(chip);
        chip.displayControl(false, Hd44780Instructions.Cursor.NONE);
        chip.send(TEXT_WITH_POWER); // The mode outlasts a restart of the host.
        chip.clear();
        chip.entryMode(Hd44780Instructions.Direction.RIGHT, false);
    }

    @Override
    public void resynchronize(Hd44780Instructions chip) {
        setFunction(chip);
        chip.entryMode(Hd44780Instructions.Direction.RIGHT, false);
        chip.home();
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
