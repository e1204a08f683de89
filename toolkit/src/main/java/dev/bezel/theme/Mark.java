package dev.bezel.theme;

/** The small pictures that a theme may give to Bezel's own widgets. */
public enum Mark {
    /** A toggle that is on. */
    SWITCH_ON,
    /** A toggle that is off. */
    SWITCH_OFF,
    /** A check box that is ticked. */
    CHECKED,
    /** A check box that is not. */
    UNCHECKED,
    /** The radio row that is chosen. */
    CHOSEN,
    /** The other radio rows. */
    UNCHOSEN,
    /** The end of a row that opens another screen. */
    ONWARD,
    /** The start of the row that leaves a menu. */
    BACK,
    /** The end of a row whose value up and down are changing. */
    STEPPING,
    /** The start of a file browser's row for a folder. */
    FOLDER,
    /** The start of its row for a file. */
    FILE,
    /** What stands beside the text of a message. */
    MESSAGE,
    /** What stands beside a question. */
    QUESTION,
    /** What stands beside the text of an alarm. */
    ALARM
}
