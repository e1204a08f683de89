package dev.bezel.launcher.cli;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panel;
import dev.bezel.display.Backlight;
import dev.bezel.display.Geometry;
import dev.bezel.image.Animation;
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
@Command(name = "show", description = "Shows pictures, or the frames of a GIF or a PBM.", sortOptions = false)
final class ShowCommand implements Runnable {
    /** That is 16,384 frames of 128x64. */
    private static final long MOST_DOTS = 1L << 27;

    private static final double USUAL_FRAMES_PER_SECOND = 5;

    private final Launch launch;
    private long dots;
    private final Options options;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "PNG, GIF, BMP, JPEG, PBM or XBM files, no larger than the panel.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--fps",
            paramLabel = "N",
            description = "Frames a second; default 5, or an animated GIF's own. 0 is no pause, and then ends.")
    private Optional<Double> framesPerSecond = Optional.empty();

    @Option(names = "--dither", description = "Shows greys as patterns of dots instead of black or white.")
    private boolean dither;

    /** A picture that is no larger than the panel, and for how many nanoseconds it shows. */
    private record Frame(Bitmap picture, long nanos) {}

    ShowCommand(Launch launch, Options options) {
        this.launch = launch;
        this.options = options;
    }

    @Override
    public void run() {
        if (rate() != 0 && !(rate() >= 0.001)) {
            throw new UsageException("--fps must be 0, or 0.001 or more, not " + rate());
        }
        Panel panel = options.setup(launch.defaultPanel()).panel();
        List<Frame> frames =
                files.stream().flatMap(file -> read(file, panel).stream()).toList();
        try (Run run = options.open(launch)) {
            play(frames, run, panel.geometry());
            if (run.isLive() && rate() > 0) {
                run.shutdown().awaitStop();
            }
            run.report().finish();
        }
    }

    private double rate() {
        return framesPerSecond.orElse(USUAL_FRAMES_PER_SECOND);
    }

    private static void play(List<Frame> frames, Run run, Geometry geometry) {
        run.panel().display().light(Backlight.ON);
        long due = 0;
        for (Frame frame : frames) {
            run.idleUntil(due, () -> false);
            if (!run.shutdown().isStopped()) {
                due = run.time().nanos() + frame.nanos();
                run.panel().display().flush(centred(frame.picture(), geometry));
            }
        }
    }

    /** On a character panel the picture starts at the corner of a cell, so that it needs few custom glyphs. */
    private static Bitmap centred(Bitmap picture, Geometry geometry) {
        Size cell = geometry.cell();
        Bitmap whole = new Bitmap(geometry.size());
        int x = (whole.width() - picture.width()) / 2;
        int y = (whole.height() - picture.height()) / 2;
        whole.canvas().blit(picture, x - x % cell.width(), y - y % cell.height(), Ink.SET);
        return whole;
    }

    private List<Frame> read(Path file, Panel panel) {
        long period = rate() == 0 ? 0 : (long) (1e9 / rate());
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            List<Frame> frames = new ArrayList<>();
            if (Pbm.isNext(in)) {
                Pbm pictures = new Pbm(in);
                for (Optional<Bitmap> next = pictures.next(); next.isPresent(); next = pictures.next()) {
                    add(new Frame(next.get(), period), frames, panel);
                }
            } else {
                List<Animation.Frame> read = Animation.read(in, dither ? GreyImage::dithered : GreyImage::threshold)
                        .frames();
                boolean ownPace = read.size() > 1 && framesPerSecond.isEmpty();
                for (Animation.Frame frame : read) {
                    add(new Frame(frame.picture(), ownPace ? frame.duration().toNanos() : period), frames, panel);
                }
            }
            return frames;
        } catch (IOException e) {
            throw UsageException.cannot("show", file, e);
        }
    }

    /** All frames are read and checked before the first is shown, so that a bad file shows nothing. */
    private void add(Frame frame, List<Frame> frames, Panel panel) throws IOException {
        Size size = frame.picture().size();
        Size room = panel.geometry().size();
        if (size.width() > room.width() || size.height() > room.height()) {
            throw new IOException("picture " + (frames.size() + 1) + " is " + size + " dots, but " + panel + " has "
                    + room + ". Resize it, or choose another --panel");
        }
        dots += (long) room.width() * room.height();
        if (dots > MOST_DOTS) {
            throw new IOException("the frames have more than " + MOST_DOTS + " dots together. Show fewer at a time");
        }
        frames.add(frame);
    }
}
