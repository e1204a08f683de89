package dev.bezel.theme;

import dev.bezel.canvas.Bitmap;

/**
 * Icons for appliances. Each is drawn in 16x16 and in 8x8 dots, and has a form for one cell of a character panel. The
 * 8x8 forms leave their last row and column blank, so that they line up with capitals that are 7 dots high.
 */
public enum Symbol implements Pictogram {
    /** A house. */
    HOME,
    /** A gear. */
    SETTINGS,
    /** An "i" in a disc. */
    INFO,
    /** An exclamation mark in a triangle. */
    WARNING,
    /** A cross in a disc. */
    ERROR,
    /** A question mark. */
    QUESTION,
    /** A tick. */
    CHECK,
    /** A diagonal cross. */
    CROSS,
    /** An arrow that turns back. */
    BACK,
    /** A folder. */
    FOLDER,
    /** A sheet of paper. */
    FILE,
    /** A memory card. */
    SD_CARD,
    /** A USB plug. */
    USB,
    /** Radio waves. */
    WIFI,
    /** The Bluetooth rune. */
    BLUETOOTH,
    /** Three connected boxes. */
    NETWORK,
    /** A battery. */
    BATTERY,
    /** A mains plug. */
    PLUG,
    /** The sign of a power button. */
    POWER,
    /** A closed padlock. */
    LOCK,
    /** An open padlock. */
    UNLOCK,
    /** A key. */
    KEY,
    /** A clock face. */
    CLOCK,
    /** A page of a calendar. */
    CALENDAR,
    /** An hourglass. */
    TIMER,
    /** A bell. */
    BELL,
    /** A thermometer. */
    THERMOMETER,
    /** A flame. */
    FLAME,
    /** A snowflake. */
    SNOWFLAKE,
    /** A drop of water. */
    DROP,
    /** The blades of a fan. */
    FAN,
    /** A light bulb. */
    BULB,
    /** The sun. */
    SUN,
    /** A crescent moon. */
    MOON,
    /** A dial with a needle. */
    GAUGE,
    /** A chart. */
    CHART,
    /** A grid with a header. */
    TABLE,
    /** Lines with bullets. */
    LIST,
    /** Sliding controls. */
    SLIDERS,
    /** A wrench. */
    WRENCH,
    /** Arrows along two axes. */
    MOVE,
    /** A target. */
    TARGET,
    /** A 3D printer's nozzle. */
    NOZZLE,
    /** A 3D printer's heated bed. */
    BED,
    /** A triangle that points right. */
    PLAY,
    /** Two upright bars. */
    PAUSE,
    /** A square. */
    STOP,
    /** The sign for the next track. */
    NEXT,
    /** The sign for the previous track. */
    PREVIOUS,
    /** Two arrows that cross. */
    SHUFFLE,
    /** Two arrows in a loop. */
    REPEAT,
    /** A loudspeaker. */
    VOLUME,
    /** A silenced loudspeaker. */
    MUTE,
    /** Musical notes. */
    NOTE,
    /** A steaming cup. */
    CUP,
    /** A globe. */
    GLOBE,
    /** A person. */
    USER,
    /** A waste bin. */
    TRASH,
    /** A floppy disk. */
    SAVE,
    /** A QR code. */
    QR,
    /** A screen. */
    DISPLAY,
    /** A pencil. */
    EDIT,
    /** A magnifying glass. */
    SEARCH,
    /** A plus sign. */
    PLUS,
    /** A star. */
    STAR,
    /** A flash of lightning. */
    BOLT;

    /** Returns a new picture of 16x16 dots if {@code height} is at least 16, and otherwise one of 8x8. */
    @Override
    public Bitmap picture(int height) {
        return SymbolForms.of(this).picture(height);
    }

    /**
     * Returns a new picture of 5x8 dots. Where a character says it better, as for {@link #QUESTION}, that is its glyph
     * in the usual ROM, {@link dev.bezel.text.CharacterRom#A00}, and so takes none of the chip's custom glyphs.
     */
    @Override
    public Bitmap cell() {
        return SymbolForms.of(this).cell();
    }
}
