/** Shows an emulated module in a terminal. */
module dev.bezel.terminal {
    requires dev.bezel.controllers;
    requires java.logging;
    requires org.jline.terminal.jni;

    provides dev.bezel.controllers.internal.backend.Backend with
            dev.bezel.terminal.TerminalBackend;
}
