/** An app and its panel in different processes: a far panel, and a socket for viewers. Not exported. */
@NullMarked
package dev.bezel.launcher.remote;

import org.jspecify.annotations.NullMarked;
