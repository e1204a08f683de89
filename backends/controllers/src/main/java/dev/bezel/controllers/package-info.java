/** Start here: pick a {@link dev.bezel.controllers.Panel} from {@link dev.bezel.controllers.Panels}. */
@NullMarked
package dev.bezel.controllers;

import org.jspecify.annotations.NullMarked;
