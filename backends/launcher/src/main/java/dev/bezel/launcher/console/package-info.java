/** What the launcher tells the person who started it: messages, mistakes and the log. Not exported. */
@NullMarked
package dev.bezel.launcher.console;

import org.jspecify.annotations.NullMarked;
