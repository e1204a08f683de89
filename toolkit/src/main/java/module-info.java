/** The widget toolkit. It knows no chip and no backend: pictures leave through {@link dev.bezel.display.Display}. */
@SuppressWarnings("module") // The modules that some packages are exported to are built later.
module dev.bezel.toolkit {
    requires static java.desktop;
    requires static transitive org.jspecify;
    requires io.nayuki.qrcodegen;

    exports dev.bezel;
    exports dev.bezel.bench;
    exports dev.bezel.canvas;
    exports dev.bezel.design to
            dev.bezel.javafx;
    exports dev.bezel.display;
    exports dev.bezel.file to
            dev.bezel.controllers,
            dev.bezel.launcher;
    exports dev.bezel.image;
    exports dev.bezel.input;
    exports dev.bezel.instrument;
    exports dev.bezel.log to
            dev.bezel.controllers,
            dev.bezel.javafx,
            dev.bezel.launcher,
            dev.bezel.pi4j,
            dev.bezel.terminal;
    exports dev.bezel.menu;
    exports dev.bezel.repair to
            dev.bezel.launcher;
    exports dev.bezel.settings;
    exports dev.bezel.state;
    exports dev.bezel.storyboard;
    exports dev.bezel.text;
    exports dev.bezel.theme;
    exports dev.bezel.time;
    exports dev.bezel.widget;
}
