package dev.bezel.launcher.output;

import dev.bezel.canvas.Size;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes an animated GIF that loops. A frame may have 256 colours, and keeps them exactly. */
final class GifWriter implements Closeable {
    private static final String FORMAT = "javax_imageio_gif_image_1.0";
    private static final int LONGEST_CENTISECONDS = 0xFFFF;

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final OutputStream out;
    private final ImageOutputStream stream;
    private final Size size;
    private boolean first = true;

    GifWriter(OutputStream out, Size size) throws IOException {
        this.out = out;
        this.size = size;
        this.stream = new MemoryCacheImageOutputStream(out);
        writer.setOutput(stream);
        writer.prepareWriteSequence(null);
    }

    void add(int[] pixels, Duration shownFor) throws IOException {
        BufferedImage image = indexed(pixels);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        long delay = Math.min(LONGEST_CENTISECONDS, (shownFor.toMillis() + 5) / 10);
        child(
                root,
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod", "none",
                        "userInputFlag", "FALSE",
                        "transparentColorFlag", "FALSE",
                        "transparentColorIndex", "0",
                        "delayTime", Long.toString(delay)));
        if (first) {
            child(
                            child(root, "ApplicationExtensions", Map.of()),
                            "ApplicationExtension",
                            Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"))
                    .setUserObject(new byte[] {1, 0, 0}); // Loops for ever.
        }
        first = false;
        metadata.mergeTree(FORMAT, root);
        writer.writeToSequence(new IIOImage(image, null, metadata), null);
        stream.flush();
    }

    @Override
    public void close() throws IOException {
        try (out;
                stream) {
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    private BufferedImage indexed(int[] pixels) {
        int[] palette = Arrays.stream(pixels).distinct().sorted().toArray();
        int[] indices = Arrays.stream(pixels)
                .map(colour -> Arrays.binarySearch(palette, colour))
                .toArray();
        IndexColorModel colours = new IndexColorModel(Byte.SIZE, palette.length, palette, 0, false, -1, 0);
        BufferedImage image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_BYTE_INDEXED, colours);
        image.getRaster().setPixels(0, 0, size.width(), size.height(), indices);
        return image;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        parent.appendChild(node);
        return node;
    }
}
