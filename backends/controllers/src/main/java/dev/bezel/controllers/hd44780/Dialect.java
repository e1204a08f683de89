package dev.bezel.controllers.hd44780;

import dev.bezel.text.CharacterRom;

/** What the chips that share the HD44780's instructions do differently. */
sealed interface Dialect {
    /** Takes a chip from any state to a clear display that writes to the right. */
    void initialize(Hd44780Instructions chip);

    /** Regains the bus and the modes from any state, and ends with Home. On a healthy chip no dot changes. */
    void resynchronize(Hd44780Instructions chip);

    void show(Hd44780Instructions chip, boolean on);

    /** The HD44780 and its LCD clones. */
    record Hitachi(Hd44780Instructions.Lines lines) implements Dialect {
        @Override
        public void initialize(Hd44780Instructions chip) {
            chip.initializeDark(lines);
        }

        @Override
        public void resynchronize(Hd44780Instructions chip) {
            chip.resynchronize(lines);
        }

        @Override
        public void show(Hd44780Instructions chip, boolean on) {
            chip.displayControl(on, Hd44780Instructions.Cursor.NONE);
        }
    }

    /** The WS0010. Hitachi's 3, 3, 3 could complete 13 on it, which turns its converter off, so it has its own way. */
    record Winstar(boolean twoLines, CharacterRom rom) implements Dialect {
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
}
