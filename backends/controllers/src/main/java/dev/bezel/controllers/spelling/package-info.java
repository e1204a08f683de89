/** Help for mistyped names. Not exported. */
@NullMarked
package dev.bezel.controllers.spelling;

import org.jspecify.annotations.NullMarked;
