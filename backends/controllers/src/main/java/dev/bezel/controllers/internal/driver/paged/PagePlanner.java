package dev.bezel.controllers.internal.driver.paged;

import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.Sweep;

/**
 * Finds a cheap way to write changed bytes with one kind of chip's addressing. What is known of the chip's address
 * registers is passed as one number, whose meaning each planner chooses, so that planning allocates nothing.
 */
public interface PagePlanner {
    /** The state in which nothing is known. */
    int UNKNOWN = Sweep.UNKNOWN;

    /** Adds the words for {@code changes} to {@code plan}, and returns the state in which they leave the chip. */
    int plan(int known, PageChanges changes, Plan plan);
}
