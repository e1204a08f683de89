/** What the emulators are built from. Drivers and planners must not use it. Not exported. */
@NullMarked
package dev.bezel.controllers.internal.emulation;

import org.jspecify.annotations.NullMarked;
