package dev.bezel.instrument;

import dev.bezel.canvas.Bitmap;
import io.nayuki.qrcodegen.DataTooLongException;
import io.nayuki.qrcodegen.QrCode;
import io.nayuki.qrcodegen.QrSegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns a text into the modules of a QR code, which are its dark and light squares. */
final class QrSymbol {
    /** The extended channel interpretation that says UTF-8. Without it, readers have to guess. */
    private static final int UTF_8 = 26;

    /** No code holds more characters than this, even if all are digits. */
    private static final int LONGEST = 7089;

    private QrSymbol() {}

    /**
     * Returns the smallest code for a text, with a dot for each dark module, or nothing if the text is empty or too
     * long for any. It has as much error correction as fits in that size.
     */
    static Optional<Bitmap> of(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Optional.empty();
        }
        List<QrSegment> segments = new ArrayList<>(QrSegment.makeSegments(text));
        if (text.chars().anyMatch(character -> character > 0x7F)) {
            segments.add(0, QrSegment.makeEci(UTF_8));
        }
        try {
            return Optional.of(modules(QrCode.encodeSegments(segments, QrCode.Ecc.LOW)));
        } catch (DataTooLongException e) {
            return Optional.empty();
        }
    }

    /** Returns the text that has a phone join a network. An empty password means an open network. */
    static String wifi(String network, String password) {
        return password.isEmpty()
                ? "WIFI:T:nopass;S:" + escaped(network) + ";;"
                : "WIFI:T:WPA;S:" + escaped(network) + ";P:" + escaped(password) + ";;";
    }

    private static String escaped(String field) {
        return field.replaceAll("[\\\\;,:\"]", "\\\\$0");
    }

    private static Bitmap modules(QrCode code) {
        Bitmap modules = new Bitmap(code.size, code.size);
        for (int y = 0; y < code.size; y++) {
            for (int x = 0; x < code.size; x++) {
                modules.set(x, y, code.getModule(x, y));
            }
        }
        return modules;
    }
}
