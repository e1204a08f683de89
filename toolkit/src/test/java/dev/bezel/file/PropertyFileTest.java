package dev.bezel.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Properties;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

class PropertyFileTest {
    /** Without blanks at a line's end, paths and unknown escapes, the syntax is Java's own. */
    @RepeatedTest(300)
    void itAgreesWithJavasReaderOnWhatThatWrites(RepetitionInfo seed) throws IOException {
        Random random = new Random(seed.getCurrentRepetition());
        String letters = "ab =:#!\\\t\n\"é€ü";
        Properties written = new Properties();
        for (int i = 0; i < 5; i++) {
            String text = random.ints(6, 0, letters.length())
                    .mapToObj(at -> letters.substring(at, at + 1))
                    .collect(Collectors.joining());
            written.setProperty(text.substring(0, 3), text.substring(3) + "z");
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        written.store(file, "A comment");

        assertThat(PropertyFile.read(new ByteArrayInputStream(file.toByteArray()), "test").stream()
                        .collect(Collectors.toMap(PropertyEntry::key, PropertyEntry::value)))
                .isEqualTo(written);
    }
}
