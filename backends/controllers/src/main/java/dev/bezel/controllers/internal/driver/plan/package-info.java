/**
 * The tools that planners share. A planner compares what a chip is known to hold with the next picture, and lists the
 * cheapest writes between the two without touching the bus. Emulators must not use this package. Not exported.
 */
@NullMarked
package dev.bezel.controllers.internal.driver.plan;

import org.jspecify.annotations.NullMarked;
