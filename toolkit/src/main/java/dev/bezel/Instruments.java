package dev.bezel;

/**
 * The factories of tables, gauges, meters, plots and codes. Import them through {@link Widgets}, which has them all.
 */
public sealed class Instruments extends Editors permits Widgets {
    Instruments() {}
}
