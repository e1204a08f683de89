package dev.bezel.launcher.remote.protocol;

import dev.bezel.log.SafeText;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.nio.charset.StandardCharsets;

/** The bytes that each end sends first: the name of the protocol, its version, and which end this is. */
enum Greeting {
    APP('A'),
    PANEL('P');

    private static final String NAME = "BEZEL";
    private static final int VERSION = 1;

    private final char letter;

    Greeting(char letter) {
        this.letter = letter;
    }

    void write(OutputStream out) throws IOException {
        out.write((NAME + (char) VERSION + letter).getBytes(StandardCharsets.ISO_8859_1));
        out.flush();
    }

    /** Reads the greeting of the other end. */
    void readAnswer(InputStream in) throws IOException {
        int length = NAME.length() + 2;
        String said = new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
        if (!said.startsWith(NAME) && !NAME.startsWith(said)) {
            throw new ProtocolException("it sent \"" + SafeText.of(said) + "\" instead of Bezel's greeting");
        }
        if (said.length() < length) {
            throw new EOFException();
        }
        int version = said.charAt(NAME.length());
        if (version != VERSION) {
            throw new ProtocolException("it speaks version " + version + " of the protocol and this end version "
                    + VERSION + ", so use the same release of Bezel at both ends");
        }
        if (said.charAt(length - 1) != (this == APP ? PANEL : APP).letter) {
            throw new ProtocolException("it is not " + (this == APP ? "a panel" : "an app"));
        }
    }
}
