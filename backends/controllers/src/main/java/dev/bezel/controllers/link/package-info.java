/** The buses themselves. Not exported: a panel opens them. */
@NullMarked
package dev.bezel.controllers.link;

import org.jspecify.annotations.NullMarked;
