/** When background repair runs. Not part of the API. */
@NullMarked
package dev.bezel.repair;

import org.jspecify.annotations.NullMarked;
