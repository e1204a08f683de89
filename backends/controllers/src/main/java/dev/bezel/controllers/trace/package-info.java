/** A module's pins over time, as Value Change Dump files that GTKWave and PulseView open and logic analysers write. */
@NullMarked
package dev.bezel.controllers.trace;

import org.jspecify.annotations.NullMarked;
