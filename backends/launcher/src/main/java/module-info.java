/** The command line that every app gets. It finds the backends that are on the class path or the module path. */
module dev.bezel.launcher {
    requires transitive dev.bezel.controllers;
    requires info.picocli;
    requires java.compiler;
    requires java.desktop;
    requires java.logging;
    requires org.objectweb.asm;

    exports dev.bezel.launcher;

    opens dev.bezel.launcher.cli to
            info.picocli;

    uses dev.bezel.controllers.internal.backend.Backend;
}
