/** Facts about a module that its driver and its emulator both need. Not exported. */
@NullMarked
package dev.bezel.controllers.internal.glass;

import org.jspecify.annotations.NullMarked;
