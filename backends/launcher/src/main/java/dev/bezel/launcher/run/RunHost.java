package dev.bezel.launcher.run;

import dev.bezel.controllers.internal.backend.ViewerHost;
import dev.bezel.controllers.internal.design.Capture;
import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.input.Keys;
import dev.bezel.launcher.output.FolderCapture;
import java.nio.file.Path;

/** What a run offers its viewers. */
record RunHost(String title, DesignSession session, Keys keys, Shutdown shutdown) implements ViewerHost {
    @Override
    public Capture capture() {
        return new FolderCapture(Path.of(""), title);
    }

    @Override
    public void quit() {
        shutdown.stop();
    }
}
