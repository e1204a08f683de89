/** Panels, their chips' drivers and emulators, and the buses between them. It touches no hardware itself. */
@SuppressWarnings("module") // The backends, which some packages are exported to, are built later.
module dev.bezel.controllers {
    requires transitive dev.bezel.toolkit;

    exports dev.bezel.controllers;
    exports dev.bezel.controllers.internal.backend to
            dev.bezel.javafx,
            dev.bezel.launcher,
            dev.bezel.linux,
            dev.bezel.pi4j,
            dev.bezel.terminal;
    exports dev.bezel.controllers.internal.board to
            dev.bezel.linux,
            dev.bezel.pi4j;
    exports dev.bezel.controllers.bus;
    exports dev.bezel.controllers.chip;
    exports dev.bezel.controllers.emulator;
    exports dev.bezel.controllers.glass;
    exports dev.bezel.controllers.hd44780;
    exports dev.bezel.controllers.internal.keyscan to
            dev.bezel.linux,
            dev.bezel.pi4j;
    exports dev.bezel.controllers.internal.pwm to
            dev.bezel.linux,
            dev.bezel.pi4j;
    exports dev.bezel.controllers.internal.parse to
            dev.bezel.launcher,
            dev.bezel.linux,
            dev.bezel.pi4j;
    exports dev.bezel.controllers.ks0108;
    exports dev.bezel.controllers.lc7981;
    exports dev.bezel.controllers.pcd8544;
    exports dev.bezel.controllers.sh1106;
    exports dev.bezel.controllers.ssd1306;
    exports dev.bezel.controllers.ssd1322;
    exports dev.bezel.controllers.st7565;
    exports dev.bezel.controllers.st7920;
    exports dev.bezel.controllers.internal.design to
            dev.bezel.javafx,
            dev.bezel.launcher,
            dev.bezel.terminal;
    exports dev.bezel.controllers.t6963c;
    exports dev.bezel.controllers.trace;
    exports dev.bezel.controllers.wiring;
}
