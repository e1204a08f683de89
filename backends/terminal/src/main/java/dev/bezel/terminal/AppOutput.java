package dev.bezel.terminal;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * Keeps what the app prints while the panel has the screen, where it would be drawn over. The last lines show under the
 * panel, and all are printed when the screen is given back. Safe from any thread.
 */
final class AppOutput extends OutputStream {
    private static final int MOST_BYTES = 1 << 20;
    /** More than a screen can show. */
    private static final int RECENT_BYTES = 16_384;

    private final PrintStream screen;
    private final Runnable onChange;
    private final byte[] ring = new byte[MOST_BYTES];
    private long written;
    private boolean released;

    /** {@code onChange} runs on the thread that prints, so it must be quick. */
    AppOutput(PrintStream screen, Runnable onChange) {
        this.screen = screen;
        this.onChange = onChange;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        if (released) { // A logger may have kept this stream.
            screen.write(bytes, offset, length);
            screen.flush();
            return;
        }
        for (int i = 0; i < length; i++) {
            ring[(int) (written++ % MOST_BYTES)] = bytes[offset + i];
        }
        onChange.run();
    }

    String recent() {
        return new String(last(RECENT_BYTES), StandardCharsets.UTF_8);
    }

    /** Prints what has been kept, and from now on passes everything through. */
    synchronized void release() {
        if (!released) {
            released = true;
            if (written > MOST_BYTES) {
                screen.println("(The first " + (written - MOST_BYTES) + " bytes of the app's output were not kept.)");
            }
            screen.writeBytes(last(MOST_BYTES));
            screen.flush();
        }
    }

    private synchronized byte[] last(int most) {
        byte[] bytes = new byte[(int) Math.min(most, written)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = ring[(int) ((written - bytes.length + i) % MOST_BYTES)];
        }
        return bytes;
    }
}
