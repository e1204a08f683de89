package dev.bezel.display;

import java.util.Optional;

/**
 * Whether a display takes what it is sent. A bus that only writes and gets no acknowledgement always seems to.
 *
 * @param problem why it does not, while it does not
 */
public record Health(Optional<String> problem) {
    public static final Health GOOD = new Health(Optional.empty());

    public boolean isGood() {
        return problem.isEmpty();
    }
}
