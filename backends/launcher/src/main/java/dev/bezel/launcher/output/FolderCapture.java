package dev.bezel.launcher.output;

import dev.bezel.controllers.internal.design.Capture;
import dev.bezel.controllers.internal.design.EmulatedPanel;
import dev.bezel.controllers.internal.design.GlassSnapshot;
import dev.bezel.file.TextFiles;
import dev.bezel.storyboard.Storyboard;
import dev.bezel.time.TimeSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Saves pictures in a folder, under the app's name and the first number that is free. */
public record FolderCapture(Path folder, String title) implements Capture {
    @Override
    public Path screenshot(EmulatedPanel emulated) {
        GlassSnapshot snapshot = emulated.snapshot().get();
        Path file = freeName(".png");
        new Screenshot(file).save(snapshot.glass(), snapshot.look(), emulated.panel());
        return file;
    }

    @Override
    public Path storyboard(Storyboard board) {
        Path file = freeName(".html");
        try {
            return Files.writeString(file, board.toHtml(), StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write the storyboard " + file + ": " + TextFiles.reason(e), e);
        }
    }

    @Override
    public Supplier<Path> record(EmulatedPanel emulated) {
        GifRecorder recording = new GifRecorder(freeName(".gif"), emulated, TimeSource.system());
        recording.take();
        return recording::save;
    }

    private Path freeName(String extension) {
        String stem = title.toLowerCase(Locale.ROOT).replace(' ', '-');
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number ->
                        folder.resolve(stem + "-" + number + extension).toAbsolutePath())
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
    }
}
