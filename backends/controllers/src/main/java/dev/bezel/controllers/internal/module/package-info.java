/**
 * What the public classes of similar chips have in common. Like those classes, this code creates both drivers and
 * emulators, and neither of those may use it. Not exported.
 */
@NullMarked
package dev.bezel.controllers.internal.module;

import org.jspecify.annotations.NullMarked;
