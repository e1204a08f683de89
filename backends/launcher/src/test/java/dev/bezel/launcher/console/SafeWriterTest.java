package dev.bezel.launcher.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class SafeWriterTest {
    @Test
    void everyWayToWriteEscapesControlCharactersAndKeepsLineEnds() throws IOException {
        StringWriter out = new StringWriter();
        SafeWriter safe = new SafeWriter(out);

        safe.write(7);
        safe.write("-a\u001b-".toCharArray(), 1, 2);
        safe.write("-$1\t\r\n-", 1, 5);

        assertThat(out.toString()).isEqualToIgnoringCase("\\u0007a\\u001b$1\t\r\n");
    }
}
