package dev.bezel.launcher.console;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Where results and messages go. Control characters in them are printed as escapes. */
public record Console(PrintWriter out, PrintWriter err) {
    public Console {
        out = new PrintWriter(new SafeWriter(out));
        err = new PrintWriter(new SafeWriter(err), true);
    }

    /** A locale of plain ASCII is usually just an unset one, on a terminal that shows UTF-8 well. */
    public static Console system() {
        String name = System.getProperty("sun.stdout.encoding", System.getProperty("native.encoding", "UTF-8"));
        Charset charset = Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8;
        Charset used = charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
        return new Console(new PrintWriter(System.out, false, used), new PrintWriter(System.err, true, used));
    }
}
