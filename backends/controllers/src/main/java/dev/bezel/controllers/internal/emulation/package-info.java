/**
 * The parts that the chips' emulators share. A receiver checks the timing of the pins and turns their edges into bytes,
 * an emulated chip carries those out, and its monitor logs each instruction and each broken rule.
 *
 * <p>Emulators follow the data sheets, so that they can catch a driver's mistakes. For that reason drivers, planners
 * and transports must not use this package, nor it them. Not exported.
 */
@NullMarked
package dev.bezel.controllers.internal.emulation;

import org.jspecify.annotations.NullMarked;
