package dev.bezel.controllers.internal.glass;

/** The values of a chip's contrast register that suit a glass. A contrast of 50% sets it to {@code usual}. */
public record ContrastRange(int least, int usual, int most) {
    public ContrastRange {
        if (usual < least || usual > most) {
            throw new IllegalArgumentException(
                    "The contrast register takes " + least + " to " + most + ", not " + usual);
        }
    }

    /** Returns the register's value for a contrast from 0 to 1. */
    public int register(double contrast) {
        return (int) Math.round(usual + (2 * contrast - 1) * (contrast < 0.5 ? usual - least : most - usual));
    }

    /** Returns the contrast, from 0 to 100, that a value of the register stands for. */
    public int percent(int register) {
        int span = Math.max(1, register < usual ? usual - least : most - usual);
        return (int) Math.max(0, Math.min(100, Math.round(50 + 50.0 * (register - usual) / span)));
    }
}
