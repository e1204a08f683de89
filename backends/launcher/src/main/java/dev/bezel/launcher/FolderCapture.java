package dev.bezel.launcher;

import dev.bezel.controllers.internal.design.Capture;
import dev.bezel.controllers.internal.design.EmulatedPanel;
import dev.bezel.controllers.internal.design.GlassSnapshot;
import dev.bezel.time.TimeSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Saves pictures in a folder, under the app's name and the first number that is free. */
record FolderCapture(Path folder, String title) implements Capture {
    @Override
    public Path photograph(EmulatedPanel station) {
        GlassSnapshot sight = station.sight().get();
        Path file = freeName(".png");
        new Screenshot(file).save(sight.glass(), sight.look(), station.panel());
        return file;
    }

    @Override
    public Supplier<Path> film(EmulatedPanel station) {
        GifRecorder film = new GifRecorder(freeName(".gif"), station, TimeSource.system());
        film.take();
        return film::save;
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
