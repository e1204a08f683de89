package dev.bezel.pi4j;

import com.pi4j.context.Context;
import com.pi4j.extension.Plugin;
import com.pi4j.extension.PluginService;
import dev.bezel.controllers.wiring.WiringFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * Stands in for a Raspberry Pi in another JVM, where the property {@code board.wiring} names a wiring file. When Pi4J
 * shuts down, it prints the glass and the broken rules.
 */
public final class EmulatedBoardPlugin implements Plugin {
    private EmulatedBoard board;

    @Override
    public void initialize(PluginService service) {
        String file = System.getProperty("board.wiring");
        if (file != null) {
            try {
                board = new EmulatedBoard(WiringFile.read(Path.of(file)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            service.register(board.providers());
        }
    }

    @Override
    public void shutdown(Context context) {
        if (board != null) {
            System.out.println(
                    board.module.glass() + "Broken rules: " + board.module.log().brokenRules());
        }
    }
}
