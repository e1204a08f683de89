/** What the drivers and planners are built from. Emulators must not use it. Not exported. */
@NullMarked
package dev.bezel.controllers.plan;

import org.jspecify.annotations.NullMarked;
