package dev.bezel.demo.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.bezel.settings.Settings;
import dev.bezel.state.State;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every reader against files as people save them. A result is right, or comes with a message that says why not. */
class FilesTest {
    private static final Logger LOG = Logger.getLogger("dev.bezel");

    private static final Map<String, Function<String, byte[]>> SAVED_AS = new TreeMap<>(Map.of(
            "with a byte-order mark", text -> utf8("\uFEFF" + text),
            "in UTF-16 with a mark", text -> text.getBytes(StandardCharsets.UTF_16),
            "in Notepad's UTF-16", text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE),
            "in UTF-16 without a mark", text -> text.getBytes(StandardCharsets.UTF_16LE),
            "in Windows-1252", text -> text.getBytes(Charset.forName("windows-1252")),
            "with CRLF", text -> utf8(text.replace("\n", "\r\n")),
            "with CR", text -> utf8(text.replace('\n', '\r')),
            "with blank lines", text -> utf8("\n" + text.replaceAll("(?<!\\\\)\n", "\n\n")),
            "with trailing blanks", text -> utf8(text.replace("\n", " \t \n")),
            "indented, with no last line end", text -> utf8(text.indent(2).stripTrailing())));

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private final Handler listener = new StreamHandler() {
        @Override
        public void publish(LogRecord entry) {
            warnings.add(entry.getMessage());
        }
    };

    @BeforeEach
    void listen() {
        LOG.addHandler(listener);
        LOG.setUseParentHandlers(false);
    }

    @AfterEach
    void stopListening() {
        LOG.removeHandler(listener);
        LOG.setUseParentHandlers(true);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static String cleanText(Format format) {
        return new String(format.sample(1), StandardCharsets.UTF_8);
    }

    private String read(Format format, byte[] content) throws IOException {
        return format.read(Files.write(folder.resolve("file"), content));
    }

    /** Returns the sample with one part replaced. A {@code ¶} stands for a line end. */
    private static byte[] edited(Format format, String from, String to) {
        String text = new String(format.sample(1), StandardCharsets.ISO_8859_1);
        String part = new String(utf8(from.replace('¶', '\n')), StandardCharsets.ISO_8859_1);
        assertThat(text).contains(part);
        return text.replace(
                        part, new String(utf8(to.replace('¶', '\n').replace('←', '\r')), StandardCharsets.ISO_8859_1))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    static Stream<Arguments> textFormatsSavedEachWay() {
        return Arrays.stream(Format.values())
                .filter(format -> format.isText)
                .flatMap(format -> SAVED_AS.keySet().stream().map(way -> Arguments.of(format, way)));
    }

    @Test
    void theCleanFilesGiveWhatTheySay() throws IOException {
        assertThat(read(Format.SETTINGS, Format.SETTINGS.sample(1)))
                .isEqualTo("{date=State[2027-02-01], day=State[FRIDAY], log=State[C:\\temp\\new.log],"
                        + " name=State[Café], offset=State[1.5], target=State[39], wakes=State[true]}");
        assertThat(read(Format.TRANSLATIONS, Format.TRANSLATIONS.sample(1)))
                .isEqualTo("[Größe, One, two, C:\\temp\\new]");
        for (Format format : List.of(Format.PLAIN_PBM, Format.XBM, Format.PNG, Format.GIF, Format.BMP, Format.JPEG)) {
            assertThat(read(format, format.sample(1))).isEqualTo(read(Format.PBM, Format.PBM.sample(1)));
        }
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("textFormatsSavedEachWay")
    void howATextFileWasSavedDoesNotMatter(Format format, String way) throws IOException {
        assertThat(read(format, SAVED_AS.get(way).apply(cleanText(format)))).isEqualTo(read(format, format.sample(1)));
        assertThat(warnings).allMatch(warning -> warning.contains("read as Windows-1252"));
    }

    @ParameterizedTest
    @EnumSource(names = {"WIRING", "BDF", "PLAIN_PBM", "XBM", "VCD"})
    void norDoesTheLetterCaseOfAFileWithoutFreeText(Format format) throws IOException {
        String clean = read(format, format.sample(1));

        assertThat(read(format, utf8(cleanText(format).toUpperCase(Locale.ROOT))))
                .isEqualTo(clean);
        assertThat(read(format, utf8(cleanText(format).toLowerCase(Locale.ROOT))))
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "WIRING | = 25 | = GPIO25",
                "WIRING | = 25 | = \"25\"  # the grey wire",
                "WIRING | 0x3D | 61",
                "WIRING | 12.5us | 12,5 µs",
                "SETTINGS | target = 39 | TARGET: 0x27 ; degrees",
                "SETTINGS | 1.5 | '1,5'",
                "SETTINGS | true | Yes # for now",
                "SETTINGS | FRIDAY | \"Friday\"",
                "SETTINGS | C:\\\\temp\\\\new.log | C:\\temp\\new.log",
                "TRANSLATIONS | title = | Title:",
                "TRANSLATIONS | C:\\\\temp\\\\new | C:\\temp\\new",
                "BDF | ENDFONT¶ | ¶",
                "BDF | DWIDTH 6 0 | DWIDTH 6 0 # the pitch",
                "PLAIN_PBM | 16 4 | 16 4 # the size",
                "PBM | P4¶16 4¶ | P4←¶16 4←¶",
                "XBM | a_width 16 | a_width 0x10 // dots",
                "XBM | a_width 16 | a_width 020"
            })
    void aValueThatIsTypedAnotherWayGivesTheSame(Format format, String from, String to) throws IOException {
        assertThat(read(format, edited(format, from, to))).isEqualTo(read(format, format.sample(1)));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "SETTINGS | Café | \"Café\" | name=State[\"Café\"] | line 7, name is text, so it keeps its quotes",
                "SETTINGS | Café | Café # upstairs | State[Café # upstairs] | keeps what may be a comment",
                "SETTINGS | Café | logs\\new.txt | name=State[logs | If that is a path, write \\\\",
                "SETTINGS | Café | \\\\nas\\temp | name=State[\\nas | If that is a path",
                "SETTINGS | Café | logs\\new | name=State[logs | If that is a path",
                "BDF | ENDFONT | CHARSET_REGISTRY Mine¶STARTCHAR c¶ENCODING 200¶BBX 0 0 0 0¶BITMAP¶ENDCHAR | #####"
                        + " | by their own codes",
                "SETTINGS | 39 | 1.000 | target=State[0] | without a mark for thousands",
                "TRANSLATIONS | Größe | Größe\\ | [Größe\\, One | keeps its last backslash",
                "SETTINGS | 1.5 | 1,500 | offset=State[0.0] | not a plain number such as 1500 or 1.5",
                "SETTINGS | 2027-02-01 | 01/02/2027 | date=State[1970-01-01] | with the year first",
                "SETTINGS | target = 39 | target = 39¶Target = 40 | target=State[40] | line 3, Target replaces"
                        + " that of line 2",
                "TRANSLATIONS | Größe | 'Größe' | ['Größe', | line 1, title is text, so it keeps its quotes",
                "TRANSLATIONS | Größe | Größe # heading | [Größe # heading, | keeps what may be a comment"
            })
    void whatIsAmbiguousIsNamed(Format format, String from, String to, String result, String warning)
            throws IOException {
        assertThat(read(format, edited(format, from, to))).contains(result);
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "D:\\",
                "D:\\Users\\me\\",
                "\\\\server\\share\\new",
                "..\\users\\logs",
                "..\\temp",
                "data\\backup\\",
                "Bar #1",
                "Attention !"
            })
    void backslashesAndSignsThatCanMeanNothingElseStayAsTheyAre(String text) throws IOException {
        assertThat(read(Format.SETTINGS, edited(Format.SETTINGS, "Café", text)))
                .contains("name=State[" + text + "]", "log=State[C:");
        assertThat(warnings).isEmpty();
    }

    @Test
    void anyTextThatIsStoredComesBackWithoutAWarning() {
        Random random = new Random(1);
        List<String> parts = List.of(
                "C:", "\\", "\"", "'", " ", "#", ";", "\n", "\t", "n", "u", "0041", "a", "=", "é", "\uFFFD", "\u00A0",
                ".txt");
        List<String> texts = Stream.generate(() -> random.ints(random.nextInt(7), 0, parts.size())
                        .mapToObj(parts::get)
                        .collect(Collectors.joining()))
                .limit(5000)
                .toList();
        Path file = folder.resolve("settings");
        List<String> loaded = new ArrayList<>();
        for (boolean storing : List.of(true, false)) {
            try (Settings settings = Settings.open(file)) {
                State<String> state = State.of("");
                for (int i = 0; i < texts.size(); i++) {
                    state = State.of(storing ? texts.get(i) : "default");
                    settings.bind("key" + i, state);
                    loaded.add(state.get());
                }
                state.set("Makes it save");
            }
        }

        assertThat(loaded.subList(texts.size(), 2 * texts.size() - 1)).isEqualTo(texts.subList(0, texts.size() - 1));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PBM | 16 4¶ | 16 4 ¶ | could as well be dots",
                "PBM | 16 4¶ | 16 3¶ | more dots than its header says",
                "XBM | {¶0x | {¶0x1 | more than 8 bits"
            })
    void aPictureThatWouldComeOutShiftedIsRefused(Format format, String from, String to, String message) {
        assertThatIOException()
                .isThrownBy(() -> read(format, edited(format, from, to)))
                .withMessageContaining(message);
    }

    @Test
    void aTransparentOrPalettePngGivesTheSameAndOneWithWhiteInkIsNamed() throws IOException {
        String clean = read(Format.PNG, Format.PNG.sample(1));

        assertThat(read(Format.PNG, Samples.png(1, BufferedImage.TYPE_INT_ARGB, 0xFF000000, 0)))
                .isEqualTo(clean);
        assertThat(read(Format.PNG, Samples.png(1, BufferedImage.TYPE_BYTE_INDEXED, 0xFF000000, -1)))
                .isEqualTo(clean);
        assertThat(warnings).isEmpty();
        read(Format.PNG, Samples.png(1, BufferedImage.TYPE_INT_ARGB, -1, 0));
        assertThat(warnings).singleElement().asString().contains("Invert its colours");
    }

    @ParameterizedTest
    @EnumSource
    void aMutatedFileGivesAResultOrTheReadersOwnError(Format format) {
        Random random = new Random(format.name().hashCode());
        Set<String> outcomes = new HashSet<>();
        byte[] sample = format.sample(1);
        for (int trial = 0; trial < 400; trial++) {
            byte[] mutated = Mutations.of(sample, random, !format.isText && trial % 4 > 1);
            try {
                outcomes.add(read(
                        format, format == Format.PNG && trial % 2 == 0 ? Mutations.withPngSums(mutated) : mutated));
            } catch (IOException e) {
                assertThat(e.getMessage())
                        .as("trial %d", trial)
                        .matches("(?s)(Cannot read the|The wiring file|line \\d+|it ).{12,}")
                        .doesNotContain("Exception", ": null");
                outcomes.add(e.getMessage());
            }
        }
        assertThat(outcomes).hasSizeGreaterThan(format == Format.GZIPPED_PCF ? 3 : 5);
    }
}
