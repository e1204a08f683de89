package dev.bezel.launcher.remote.protocol;

/**
 * Why a link is over.
 *
 * @param reason a clause about the other end, such as "it did not answer", or nothing
 */
public record Ending(Kind kind, String reason) {
    /** How it came about. */
    public enum Kind {
        /** One of the ends said so. */
        GOODBYE,
        /** The stream ended without a word. */
        LOST,
        /** The other end broke the protocol, or one of its limits. */
        FAULT
    }

    /** Tells whether one of the ends just left. */
    public boolean isOrderly() {
        return kind == Kind.GOODBYE && reason.isEmpty();
    }
}
