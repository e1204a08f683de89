package dev.bezel.image;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The formats of picture files, which their first bytes tell apart. */
enum PictureFormat {
    PNG("\u0089PNG\r\n\u001A\n"),
    GIF("GIF8"),
    BMP("BM"),
    JPEG("\u00FF\u00D8\u00FF"),
    /** A PBM or an XBM. They start with text, which may be in any encoding. */
    OTHER("");

    private static final int SNIFFED_BYTES = 8;

    private final String signature;

    PictureFormat(String signature) {
        this.signature = signature;
    }

    /** Returns the format that starts at the stream's position. The stream must support mark and reset. */
    static PictureFormat next(InputStream in) throws IOException {
        in.mark(SNIFFED_BYTES);
        String start = new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
        in.reset();
        return Arrays.stream(values())
                .filter(format -> start.startsWith(format.signature))
                .findFirst()
                .orElseThrow();
    }
}
