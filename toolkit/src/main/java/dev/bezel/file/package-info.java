/** Reading files as people really save them. Exported to Bezel's own modules only. */
@NullMarked
package dev.bezel.file;

import org.jspecify.annotations.NullMarked;
