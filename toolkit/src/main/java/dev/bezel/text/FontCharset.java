package dev.bezel.text;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The charset that a BDF or PCF font names in X11's way, as a registry and an encoding such as KOI8 and R. */
final class FontCharset {
    /** Codes below this are taken as ASCII in every charset. */
    static final int ASCII = 0x80;

    private static final Set<String> UNNAMED = Set.of("", "FONTSPECIFIC", "ADOBE", "MISC");

    private final Kind kind;
    private final @Nullable Charset decoded;

    private enum Kind {
        UNICODE,
        ONE_BYTE,
        TWO_BYTES,
        UNNAMED,
        PRIVATE
    }

    private FontCharset(Kind kind, @Nullable Charset decoded) {
        this.kind = kind;
        this.decoded = decoded;
    }

    static FontCharset of(String registry, String encoding) {
        String name = registry.toUpperCase(Locale.ROOT);
        if (UNNAMED.contains(name)) {
            return new FontCharset(Kind.UNNAMED, null);
        }
        if (name.matches("(ISO-?10646|UNICODE|UTF|ISO646).*")) {
            return new FontCharset(Kind.UNICODE, null);
        }
        for (String candidate : javaNames(name, encoding)) {
            if (candidate.matches("\\p{Alnum}[\\w-]*") && Charset.isSupported(candidate)) {
                Charset charset = Charset.forName(candidate);
                boolean oneByte = charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1;
                return new FontCharset(oneByte ? Kind.ONE_BYTE : Kind.TWO_BYTES, charset);
            }
        }
        return new FontCharset(Kind.PRIVATE, null);
    }

    /** Returns what Java may call a charset. X11 adds a year, as in JISX0208.1983-0, or a maker, as in IBM-CP437. */
    private static List<String> javaNames(String registry, String encoding) {
        String standard =
                registry.replaceFirst("\\..*", "").replace("JISX", "JIS").replace("ISO8859", "ISO-8859");
        if (!encoding.matches("\\d*")) {
            return List.of(standard + "-" + encoding, registry.equals("APPLE") ? "Mac" + encoding : encoding);
        }
        return List.of(standard + "-" + encoding, registry.matches("MICROSOFT|DOS") ? "CP" + encoding : standard);
    }

    /** Tells whether the font names a charset that Java does not know. */
    boolean isPrivate() {
        return kind == Kind.PRIVATE;
    }

    /** Tells whether the codes are known to stand for characters. */
    boolean isForText() {
        return kind != Kind.PRIVATE && kind != Kind.UNNAMED;
    }

    /** Tells whether a code is past the end of an 8-bit charset. Editors put further glyphs there, by Unicode. */
    boolean isExtra(int code) {
        return kind == Kind.ONE_BYTE && code > 0xFF;
    }

    /** Returns the character that a code stands for, or -1 if the charset leaves that code unused. */
    int characterOf(int code) {
        if (decoded == null || code < ASCII || isExtra(code)) {
            return code;
        }
        int character = decode(code, decoded);
        // Most Chinese, Japanese and Korean fonts leave out the high bit that both bytes have in a text.
        return character < 0 && code > 0xFF ? decode(code | 0x8080, decoded) : character;
    }

    private static int decode(int code, Charset charset) {
        byte[] bytes = code > 0xFF ? new byte[] {(byte) (code >> 8), (byte) code} : new byte[] {(byte) code};
        String text = new String(bytes, charset);
        boolean isOne = code <= 0xFFFF && text.codePointCount(0, text.length()) == 1 && text.charAt(0) != '\uFFFD';
        return isOne ? text.codePointAt(0) : -1;
    }
}
