/** The service through which the launcher finds places to run an app. Apps do not use it. */
@NullMarked
package dev.bezel.controllers.backend;

import org.jspecify.annotations.NullMarked;
