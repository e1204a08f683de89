package dev.bezel.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.text.Font;
import dev.bezel.text.FontSubset;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FontCommandTest extends BackendFixture {
    @BeforeEach
    void writeFiles() throws IOException {
        try (Writer bdf = Files.newBufferedWriter(folder.resolve("in.bdf"))) {
            FontSubset.of(Font.proportional(), "abcdeéЖЯ0123°").writeBdf(bdf);
        }
        Files.writeString(folder.resolve("texts"), "e\u0301\r\n\\u0416", StandardCharsets.UTF_16);
        Files.writeString(folder.resolve("out.bdf"), "Precious");
    }

    private int font(String arguments) {
        return execute(("font " + arguments).replace("~", folder.toString()).split(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--text ba | ab",
                "--text-from ~/texts | eéЖ",
                "--range 30-32,U+00B0 --range 0x61..0x62 --text Я | 012ab°Я",
                "'' | 0123abcde°éЖЯ"
            })
    void itKeepsTheCharactersAskedFor(String options, String kept) throws IOException {
        assertThat(font("~/in.bdf -o ~/out.bdf " + options)).isZero();

        Font font = Font.read(folder.resolve("out.bdf"));
        assertThat(font.characters().collect(Collectors.joining())).isEqualTo(" " + kept);
        assertThat(out.toString()).startsWith("Wrote " + font.characters().count() + " glyphs to");
        assertThat(err).hasToString("");
    }

    @Test
    void charactersOfTheTextThatTheFontLacksAreNamed() {
        assertThat(font("~/in.bdf -o ~/out.bdf --text a語語z --range 0-FF")).isZero();

        assertThat(err.toString()).contains("lacks 2 of the text's characters: 語 (U+8A9E), z (U+007A).");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "~/in.bdf | Missing required option",
                "~/none.bdf -o ~/out.bdf | there is no such file",
                "~/texts -o ~/out.bdf | no BDF or PCF font",
                "~/in.bdf -o ~/out.bdf --size 12 | read it without a size",
                "~/in.bdf -o ~/out.bdf --size 0 | 1 to 256",
                "~/in.bdf -o ~/out.bdf --range 7E-20 | the lower first",
                "~/in.bdf -o ~/out.bdf --range 110000 | up to 10FFFF",
                "~/in.bdf -o ~/out.bdf --text-from ~/none | there is no such file",
                "~/in.bdf -o ~/texts | must end in .bdf",
                "~/in.bdf -o ~/in.bdf | the font that is being read",
                "~/in.bdf -o ~/none/out.bdf | no such file or folder"
            })
    void aMistakeIsNamedAndChangesNoFile(String arguments, String message) {
        assertThat(font(arguments)).isEqualTo(2);

        assertThat(err.toString()).contains(message).doesNotContain("Exception");
        assertThat(folder.resolve("out.bdf")).hasContent("Precious");
    }
}
