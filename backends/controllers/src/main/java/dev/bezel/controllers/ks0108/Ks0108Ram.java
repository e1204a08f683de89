package dev.bezel.controllers.ks0108;

/** The size of one KS0108's RAM. */
final class Ks0108Ram {
    /** The width and the height, in dots. */
    static final int SIDE = 64;

    /** A page is a band of eight rows, with one byte for each column. */
    static final int PAGES = 8;

    private Ks0108Ram() {}
}
