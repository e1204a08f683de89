/** Makes text from users, files and exceptions safe for a log or a terminal. Exported to Bezel's own modules only. */
@NullMarked
package dev.bezel.log;

import org.jspecify.annotations.NullMarked;
