package dev.bezel.image;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Collects the frames of a picture file, in any format, up to the limits. */
final class AnimationReader {
    private final Function<GreyImage, Bitmap> toDots;
    private final List<Animation.Frame> frames = new ArrayList<>();
    private long dots;

    AnimationReader(Function<GreyImage, Bitmap> toDots) {
        this.toDots = toDots;
    }

    Animation read(InputStream in) throws IOException {
        InputStream bytes = GreyImage.buffered(in);
        if (PictureFormat.next(bytes) == PictureFormat.GIF) {
            GifReader gif = new GifReader(bytes);
            for (Optional<GifReader.Frame> next = gif.next(); next.isPresent(); next = gif.next()) {
                add(next.get().picture(), next.get().delay());
            }
            gif.warnIfBlank();
        } else if (Pbm.isNext(bytes)) {
            Pbm pictures = new Pbm(bytes);
            for (Optional<Bitmap> next = pictures.next(); next.isPresent(); next = pictures.next()) {
                add(GreyImage.of(next.get()), Animation.USUAL_DELAY);
            }
        } else {
            add(GreyImage.read(bytes), Animation.USUAL_DELAY);
        }
        return new Animation(frames);
    }

    private void add(GreyImage image, Duration delay) throws IOException {
        Bitmap picture = toDots.apply(image).copy();
        Size first = frames.isEmpty() ? picture.size() : frames.get(0).picture().size();
        if (!picture.size().equals(first)) {
            throw new IOException("picture " + (frames.size() + 1) + " is " + picture.size()
                    + " dots, but the first is " + first + ". Give all the same size");
        }
        dots += (long) Math.max(Long.SIZE, picture.width()) * picture.height(); // A row takes at least one long.
        PictureLimits.requireRoomForFrames(frames.size() + 1, dots);
        frames.add(new Animation.Frame(picture, delay));
    }
}
