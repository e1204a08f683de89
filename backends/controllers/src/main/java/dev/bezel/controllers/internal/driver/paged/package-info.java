/** The driver of the serial chips whose RAM is pages of upright bytes. Emulators must not use it. Not exported. */
@NullMarked
package dev.bezel.controllers.internal.driver.paged;

import org.jspecify.annotations.NullMarked;
