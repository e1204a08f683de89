/** An espresso machine, a gallery of the widgets, and the examples in the docs. */
module dev.bezel.demo {
    requires dev.bezel.launcher;

    opens dev.bezel.demo to
            dev.bezel.toolkit;
}
