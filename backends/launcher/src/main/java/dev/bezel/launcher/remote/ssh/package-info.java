/** Copying files to another machine and starting Bezel there, with the user's own ssh. Not exported. */
@NullMarked
package dev.bezel.launcher.remote.ssh;

import org.jspecify.annotations.NullMarked;
