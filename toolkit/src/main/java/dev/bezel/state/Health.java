package dev.bezel.state;

import java.util.Optional;

/**
 * Whether something that can fail and recover, such as a display or a settings file, works.
 *
 * @param problem why it does not, while it does not
 */
public record Health(Optional<String> problem) {
    /** Nothing is wrong. */
    public static final Health GOOD = new Health(Optional.empty());

    /** Returns the health of something that does not work, for a reason that a person can read. */
    public static Health failing(String problem) {
        return new Health(Optional.of(problem));
    }

    /** Tells whether there is no problem. */
    public boolean isGood() {
        return problem.isEmpty();
    }
}
