package dev.bezel.file;

import java.io.IOException;

/** The JDK's module java.desktop, which some formats need and a small runtime leaves out. */
public final class DesktopModule {
    private DesktopModule() {}

    /**
     * Checks that the module is there. Call it before touching a class that uses the module.
     *
     * @param format such as "a JPEG"
     * @param otherWay how to do without the module
     */
    public static void require(String format, String otherWay) throws IOException {
        if (ModuleLayer.boot().findModule("java.desktop").isEmpty()) {
            throw new IOException("it is " + format + ", which needs the module java.desktop. Run a full Java runtime"
                    + " with --add-modules java.desktop, or " + otherWay);
        }
    }
}
