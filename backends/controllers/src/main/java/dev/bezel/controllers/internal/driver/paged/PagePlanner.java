package dev.bezel.controllers.internal.driver.paged;

import dev.bezel.controllers.internal.driver.plan.Plan;

/**
 * Finds a cheap way to write changed bytes with one kind of chip's addressing.
 *
 * @param <A> what is known of the chip's address registers
 */
public interface PagePlanner<A> {
    /** Returns the state in which nothing is known. */
    A unknown();

    /** Adds the words for {@code changes} to {@code plan}, and returns the state in which they leave the chip. */
    A plan(A known, PageChanges changes, Plan plan);
}
