package dev.bezel.bench;

/** A module that a {@link Bench} can run an app on, such as a {@code Panel}. */
public interface Emulable {
    /** Returns a new emulated module behind its real driver. Its bus takes no time on any clock but its own. */
    EmulatedDisplay openEmulated();
}
