/** What every controller chip provides. */
@NullMarked
package dev.bezel.controllers.chip;

import org.jspecify.annotations.NullMarked;
