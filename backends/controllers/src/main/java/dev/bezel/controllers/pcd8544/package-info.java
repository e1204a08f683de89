/** Philips's PCD8544. */
@NullMarked
package dev.bezel.controllers.pcd8544;

import org.jspecify.annotations.NullMarked;
