/** Drives a module from the pins of any Linux board, through the kernel's own interfaces. */
@SuppressWarnings("requires-automatic") // JNA's plain jar, which Pi4J brings too, only names its module.
module dev.bezel.linux {
    requires com.sun.jna;
    requires transitive dev.bezel.controllers;

    exports dev.bezel.linux;

    provides dev.bezel.controllers.internal.backend.Backend with
            dev.bezel.linux.backend.LinuxBackend;
}
