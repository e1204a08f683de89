package dev.bezel.launcher.cli;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.display.Backlight;
import dev.bezel.image.GreyImage;
import dev.bezel.image.Pbm;
import dev.bezel.launcher.console.UsageException;
import dev.bezel.launcher.run.Launch;
import dev.bezel.launcher.run.Run;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sends pictures through the normal driver, with nothing else between them. */
@Command(name = "show", description = "Shows pictures, or the frames of a multi-image PBM.", sortOptions = false)
final class ShowCommand implements Runnable {
    /** That is 16,384 frames of 128x64. */
    private static final long MOST_DOTS = 1L << 27;

    private final Launch launch;
    private long dots;
    private final Options options;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "PBM, XBM or PNG files of the panel's size.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--fps",
            paramLabel = "N",
            description = "Frames a second; default 5. 0 is no pause, and then ends.")
    private double framesPerSecond = 5;

    @Option(names = "--dither", description = "Shows greys as patterns of dots instead of black or white.")
    private boolean dither;

    ShowCommand(Launch launch, Options options) {
        this.launch = launch;
        this.options = options;
    }

    @Override
    public void run() {
        if (framesPerSecond != 0 && !(framesPerSecond >= 0.001)) {
            throw new UsageException("--fps must be 0, or 0.001 or more, not " + framesPerSecond);
        }
        Panel panel = options.setup(launch.defaultPanel()).panel();
        List<Bitmap> frames =
                files.stream().flatMap(file -> read(file, panel).stream()).toList();
        try (Run run = options.open(launch)) {
            play(frames, run);
            if (run.isLive() && framesPerSecond > 0) {
                run.shutdown().awaitStop();
            }
            run.report().finish();
        }
    }

    private void play(List<Bitmap> frames, Run run) {
        run.panel().display().light(Backlight.ON);
        long period = framesPerSecond == 0 ? 0 : (long) (1e9 / framesPerSecond);
        long due = 0;
        for (Bitmap frame : frames) {
            run.idleUntil(due, () -> false);
            if (!run.shutdown().isStopped()) {
                due = run.time().nanos() + period;
                run.panel().display().flush(frame);
            }
        }
    }

    private List<Bitmap> read(Path file, Panel panel) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            List<Bitmap> frames = new ArrayList<>();
            if (Pbm.isNext(in)) {
                Pbm pictures = new Pbm(in);
                for (Optional<Bitmap> next = pictures.next(); next.isPresent(); next = pictures.next()) {
                    frames.add(fitting(next.get(), frames.size(), panel));
                    requireRoomFor(next.get());
                }
            } else {
                GreyImage image = GreyImage.read(in);
                frames.add(fitting(dither ? image.dithered() : image.threshold(), 0, panel));
            }
            return frames;
        } catch (IOException e) {
            throw UsageException.cannot("show", file, e);
        }
    }

    /** All frames are read before the first is shown, so that a bad file shows nothing. */
    private void requireRoomFor(Bitmap frame) throws IOException {
        dots += (long) frame.width() * frame.height();
        if (dots > MOST_DOTS) {
            throw new IOException("the frames have more than " + MOST_DOTS + " dots together. Show fewer at a time");
        }
    }

    private static Bitmap fitting(Bitmap picture, int index, Panel panel) throws IOException {
        if (!picture.size().equals(panel.geometry().size())) {
            throw new IOException("picture " + (index + 1) + " is " + picture.size() + " dots, but " + panel + " has "
                    + panel.geometry().size() + ". Resize it, or choose another --panel");
        }
        return picture;
    }
}
