package dev.bezel.launcher;

import dev.bezel.controllers.studio.Camera;
import dev.bezel.controllers.studio.Sight;
import dev.bezel.controllers.studio.Station;
import dev.bezel.time.TimeSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Saves pictures in a folder, under the app's name and the first number that is free. */
record FolderCamera(Path folder, String title) implements Camera {
    @Override
    public Path photograph(Station station) {
        Sight sight = station.sight().get();
        Path file = freeName(".png");
        new Screenshot(file).save(sight.glass(), sight.look(), station.panel());
        return file;
    }

    @Override
    public Supplier<Path> film(Station station) {
        Film film = new Film(freeName(".gif"), station, TimeSource.system());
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
