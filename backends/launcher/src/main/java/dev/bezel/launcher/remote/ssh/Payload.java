package dev.bezel.launcher.remote.ssh;

import dev.bezel.launcher.console.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Supplier;

/** A file that the far end needs. Its name there comes from its content, so it is copied only when that has changed. */
final class Payload {
    /** From the home folder. */
    static final String FOLDER = ".cache/bezel";

    private static final int HASH_BYTES = 12;

    private final String name;
    private final Supplier<byte[]> content;

    /** Each file of a {@code kind}, such as {@code wiring.properties}, replaces the one before. */
    Payload(String kind, byte[] identity, Supplier<byte[]> content) {
        this.name = HexFormat.of().formatHex(sha256().digest(identity), 0, HASH_BYTES) + "." + kind;
        this.content = content;
    }

    static Payload of(String kind, byte[] content) {
        return new Payload(kind, content, () -> content);
    }

    static Payload of(String kind, Path file) {
        try {
            return of(kind, Files.readAllBytes(file));
        } catch (IOException e) {
            throw UsageException.cannot("read", file, e);
        }
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** Returns where it is at the far end, from the home folder. */
    String path() {
        return FOLDER + "/" + name;
    }

    byte[] content() {
        return content.get();
    }
}
