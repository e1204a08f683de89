/** Shows an emulated module in a window. */
module dev.bezel.preview {
    requires dev.bezel.controllers;
    requires javafx.controls;

    provides dev.bezel.controllers.backend.Backend with
            dev.bezel.preview.PreviewBackend;
}
