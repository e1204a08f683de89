/** The buses themselves. Not exported: a panel opens them. */
@NullMarked
package dev.bezel.controllers.internal.transport;

import org.jspecify.annotations.NullMarked;
