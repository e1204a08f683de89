/** Drives a module from a Raspberry Pi's pins. */
module dev.bezel.pi4j {
    requires transitive com.pi4j;
    requires static com.pi4j.library.gpiod;
    requires transitive dev.bezel.controllers;

    exports dev.bezel.pi4j;

    provides dev.bezel.controllers.internal.backend.Backend with
            dev.bezel.pi4j.backend.Pi4jBackend;
}
