/** How a module's glass looks. */
@NullMarked
package dev.bezel.controllers.glass;

import org.jspecify.annotations.NullMarked;
