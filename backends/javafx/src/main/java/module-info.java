/** The design window, and an emulated module's glass as a node for scenes of your own. */
module dev.bezel.javafx {
    requires transitive dev.bezel.controllers;
    requires transitive javafx.graphics;
    requires javafx.controls;

    exports dev.bezel.javafx;

    provides dev.bezel.controllers.internal.backend.Backend with
            dev.bezel.preview.PreviewBackend;
}
