package dev.bezel.launcher.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.HexFormat;
import java.util.Properties;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemConsoleTest {
    private static final String FORMAT = "java.util.logging.SimpleFormatter.format";

    private final Properties properties = (Properties) System.getProperties().clone();
    private final PrintStream out = System.out;

    @AfterEach
    void restore() {
        System.setProperties(properties);
        System.setOut(out);
    }

    @ParameterizedTest
    @CsvSource({"ISO-8859-1, b0", "US-ASCII, c2b0", "unknown, c2b0"})
    void theTerminalsEncodingIsUsedUnlessItIsAsciiOrUnknown(String encoding, String degreeSign) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        System.setProperty("sun.stdout.encoding", encoding);
        System.setOut(new PrintStream(bytes));

        Console.system().out().append("°").flush();

        assertThat(HexFormat.of().formatHex(bytes.toByteArray())).isEqualTo(degreeSign);
    }

    @Test
    void logsHaveOneLineEachUnlessTheUserAsksForMore() {
        System.clearProperty(FORMAT);
        Logging.setUp(true);
        assertThat(System.getProperty(FORMAT)).isNull();

        Logging.setUp(false);
        assertThat(String.format(System.getProperty(FORMAT), "date", "source", "logger", "WARNING", "Hot", "trace"))
                .isEqualTo("WARNING: Hot" + System.lineSeparator());

        System.setProperty(FORMAT, "%5$s");
        Logging.setUp(false);
        assertThat(System.getProperty(FORMAT)).isEqualTo("%5$s");
    }
}
