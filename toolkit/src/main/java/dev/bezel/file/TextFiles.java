package dev.bezel.file;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Decodes text for every reader: UTF-8 or UTF-16, with or without a byte-order mark, and otherwise Windows-1252. */
public final class TextFiles {
    /** How many bytes at the start of a file are examined to find its encoding. */
    private static final int SAMPLE_BYTES = 1 << 20;

    private TextFiles() {}

    /** Returns the text of {@code bytes} without its byte-order mark. Closing the reader closes the stream. */
    public static BufferedReader reader(InputStream bytes) throws IOException {
        byte[] sample = bytes.readNBytes(SAMPLE_BYTES);
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(sample), bytes);
        BufferedReader text = new BufferedReader(new InputStreamReader(whole, encodingOf(sample)));
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return text;
    }

    /** Tells whether text that starts with {@code sample} has a byte-order mark or is in UTF-16. */
    public static boolean isMarkedOrWide(byte[] sample) {
        return hasUtf8Mark(sample) || encodingOf(sample).name().startsWith("UTF-16");
    }

    /** Tells whether text that starts with {@code sample} is taken as Windows-1252, which is only a guess. */
    static boolean isGuessed(byte[] sample) {
        return !encodingOf(sample).name().startsWith("UTF");
    }

    /** Returns why a file could not be used, in plain words and without its name. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, failure.toString());
    }

    /**
     * Finds the encoding from the first bytes. Every format that Bezel reads starts with an ASCII character, so even
     * without a byte-order mark, UTF-16 can be recognized by a zero in one of the first two bytes.
     */
    private static Charset encodingOf(byte[] sample) {
        int first = sample.length < 2 ? -1 : sample[0] & 0xFF;
        int second = sample.length < 2 ? -1 : sample[1] & 0xFF;
        if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if ((first == 0xFE && second == 0xFF) || (first == 0 && second > 0)) {
            return StandardCharsets.UTF_16BE;
        }
        boolean utf8 = hasUtf8Mark(sample)
                || !StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(
                                ByteBuffer.wrap(sample),
                                CharBuffer.allocate(sample.length),
                                sample.length < SAMPLE_BYTES)
                        .isError();
        return utf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
    }

    private static boolean hasUtf8Mark(byte[] sample) {
        return sample.length >= 3 && sample[0] == (byte) 0xEF && sample[1] == (byte) 0xBB && sample[2] == (byte) 0xBF;
    }
}
