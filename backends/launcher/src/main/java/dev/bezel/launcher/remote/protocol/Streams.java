package dev.bezel.launcher.remote.protocol;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;

/** The two directions of a link. Closing {@code out} tells the other end that no more will come. */
public record Streams(InputStream in, OutputStream out) {
    /** Returns standard input and output. What the program prints from now on goes to standard error instead. */
    public static Streams takeStandard() {
        System.setOut(System.err);
        return new Streams(System.in, new FileOutputStream(FileDescriptor.out));
    }
}
