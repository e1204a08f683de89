package dev.bezel.image;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Pictures of one size that show in turn, and start again after the last. Immutable: it copies the pictures that it
 * takes and those that it gives.
 */
public final class Animation {
    /** How long a frame shows if its file does not say. */
    static final Duration USUAL_DELAY = Duration.ofMillis(100);

    private final List<Frame> frames;
    /** When each frame ends, in nanoseconds from the start. */
    private final long[] ends;

    /**
     * One picture of an animation.
     *
     * @param duration how long it shows, which is more than zero
     */
    public record Frame(Bitmap picture, Duration duration) {
        /** Checks the duration. */
        public Frame {
            if (duration.isNegative() || duration.isZero()) {
                throw new IllegalArgumentException("A frame must last longer than zero, not " + duration);
            }
        }

        private Frame copy() {
            return new Frame(picture.copy(), duration);
        }
    }

    /** Takes frames whose pictures nothing else holds. */
    Animation(List<Frame> frames) {
        if (frames.isEmpty()) {
            throw new IllegalArgumentException("An animation needs at least one frame");
        }
        this.frames = frames;
        this.ends = new long[frames.size()];
        long end = 0;
        for (int i = 0; i < ends.length; i++) {
            Size size = frames.get(i).picture().size();
            if (!size.equals(size())) {
                throw new IllegalArgumentException(
                        "Frame " + (i + 1) + " is " + size + " dots, but the first is " + size());
            }
            end = Math.addExact(end, frames.get(i).duration().toNanos());
            ends[i] = end;
        }
    }

    /** Returns an animation whose frames all last equally long. */
    public static Animation of(Duration each, Bitmap... frames) {
        return of(Arrays.stream(frames).map(picture -> new Frame(picture, each)).toList());
    }

    /** Returns an animation of one or more frames. */
    public static Animation of(List<Frame> frames) {
        return new Animation(frames.stream().map(Frame::copy).toList());
    }

    /**
     * Reads the frames of a GIF with their delays, or the pictures of a PBM at ten a second. Any other picture that
     * {@link GreyImage#read(Path)} reads gives one frame. Pixels darker than middle grey become ink.
     *
     * @throws IOException also if the file is malformed; the message names it and says what is wrong
     */
    public static Animation read(Path file) throws IOException {
        return read(file, GreyImage::threshold);
    }

    /** Reads an animation, and turns each frame into dots with {@code toDots}, such as {@code GreyImage::dithered}. */
    public static Animation read(Path file, Function<GreyImage, Bitmap> toDots) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, toDots);
        } catch (IOException e) {
            throw GreyImage.cannotRead(file, e);
        }
    }

    /** Reads an animation from a stream, which the caller closes. See {@link #read(Path)}. */
    public static Animation read(InputStream in) throws IOException {
        return read(in, GreyImage::threshold);
    }

    /** Reads an animation from a stream, which the caller closes. See {@link #read(Path, Function)}. */
    public static Animation read(InputStream in, Function<GreyImage, Bitmap> toDots) throws IOException {
        return new AnimationReader(toDots).read(in);
    }

    /** Returns the size of every frame, in dots. */
    public Size size() {
        return frames.get(0).picture().size();
    }

    /** Returns the frames in their order. */
    public List<Frame> frames() {
        return frames.stream().map(Frame::copy).toList();
    }

    /** Returns how long it takes to show each frame once. */
    public Duration duration() {
        return Duration.ofNanos(ends[ends.length - 1]);
    }

    /** Returns the picture that shows when {@code elapsed} has passed since the start. */
    public Bitmap frameAt(Duration elapsed) {
        return frames.get(indexAt(withinRound(elapsed))).picture().copy();
    }

    /** Returns the time from {@code elapsed} until the next frame starts, or nothing if there is only one frame. */
    public Optional<Duration> untilNextFrame(Duration elapsed) {
        long nanos = withinRound(elapsed);
        return ends.length == 1 ? Optional.empty() : Optional.of(Duration.ofNanos(ends[indexAt(nanos)] - nanos));
    }

    private long withinRound(Duration elapsed) {
        return Math.floorMod(elapsed.toNanos(), ends[ends.length - 1]);
    }

    private int indexAt(long nanos) {
        int found = Arrays.binarySearch(ends, nanos);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
