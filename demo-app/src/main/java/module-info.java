/** An espresso machine, and the examples in the docs. */
module dev.bezel.demo {
    requires dev.bezel.launcher;
}
