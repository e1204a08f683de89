/** Widgets that show readings: tables, gauges, meters and plots, and also QR codes and animated pictures. */
@NullMarked
package dev.bezel.instrument;

import org.jspecify.annotations.NullMarked;
