/** Modules in software, which take pin changes and show what their data sheets say would appear. */
@NullMarked
package dev.bezel.controllers.emulator;

import org.jspecify.annotations.NullMarked;
