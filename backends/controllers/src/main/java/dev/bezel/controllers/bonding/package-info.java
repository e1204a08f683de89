/** Facts about a module that its driver and its emulator both need. Not exported. */
@NullMarked
package dev.bezel.controllers.bonding;

import org.jspecify.annotations.NullMarked;
