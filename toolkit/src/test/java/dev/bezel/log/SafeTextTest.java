package dev.bezel.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class SafeTextTest {
    @Test
    void controlCharactersBecomeEscapesAndAllElseStays() {
        assertThat(SafeText.of("a\033[2J\r\n\t\0\177\233" + (char) 0x2028 + (char) 0x202E + " Grüße $1 \\ 日本"))
                .isEqualTo("a\\u001b[2J\\r\\n\\t\\u0000\\u007f\\u009b\\u2028\\u202e Grüße $1 \\ 日本");
    }

    @Test
    void aStackTraceIsSafeThroughItsCausesEvenIfTheyFormARing() {
        Exception cause = new IOException("deep\033");
        Exception failure = new IllegalStateException("top", cause);
        cause.initCause(failure);
        failure.addSuppressed(new IOException("aside\nforged"));
        StringWriter trace = new StringWriter();

        SafeText.of(failure).printStackTrace(new PrintWriter(trace));

        assertThat(trace.toString())
                .startsWith("java.lang.IllegalStateException: top")
                .contains(
                        "Caused by: java.io.IOException: deep\\u001b",
                        "aside\\nforged",
                        "at dev.bezel.log.SafeTextTest");
    }

    @Test
    void aHarmlessExceptionIsLoggedAsItself() {
        Exception failure = new IllegalStateException("top", new IOException("deep"));

        assertThat(SafeText.of(failure)).isSameAs(failure);
    }
}
