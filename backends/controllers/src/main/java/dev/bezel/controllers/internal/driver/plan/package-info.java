/** What the drivers and planners are built from. Emulators must not use it. Not exported. */
@NullMarked
package dev.bezel.controllers.internal.driver.plan;

import org.jspecify.annotations.NullMarked;
