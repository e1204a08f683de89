/** The launcher's way to the kernel's devices. Not exported. */
@NullMarked
package dev.bezel.linux.backend;

import org.jspecify.annotations.NullMarked;
