package dev.bezel.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.Logged;
import dev.bezel.Widgets;
import dev.bezel.bench.Bench;
import dev.bezel.display.Geometry;
import dev.bezel.input.Key;
import dev.bezel.state.State;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    @TempDir
    Path folder;

    private final Logged log = new Logged(Settings.class);
    private final State<Integer> target = State.of(93);
    private Path file;

    @BeforeEach
    void nameTheFile() {
        file = folder.resolve("app.properties");
    }

    @AfterEach
    void stopListening() {
        log.close();
    }

    private Settings open() {
        Settings settings = Settings.open(file);
        settings.bind("boiler.target", target, 85, 98);
        return settings;
    }

    static Stream<Arguments> values() {
        return Stream.of(
                Arguments.of(false, true, "true"),
                Arguments.of(0L, Long.MIN_VALUE, "-9223372036854775808"),
                Arguments.of(0.0, 1e-7, "1.0E-7"),
                Arguments.of(BigDecimal.ZERO, new BigDecimal("-0.50"), "-0.50"),
                Arguments.of(
                        "",
                        " \"Büro\" # 1\\2\n\u00a0\ud800 ",
                        "\\u0020\"Büro\" \\# 1\\\\2\\u000a\\u00a0\\ud800\\u0020"),
                Arguments.of(Key.UP, Key.BACK, "BACK"),
                Arguments.of(LocalTime.NOON, LocalTime.of(7, 5), "07:05"),
                Arguments.of(LocalDate.EPOCH, LocalDate.of(2027, 2, 3), "2027-02-03"),
                Arguments.of(Duration.ZERO, Duration.ofSeconds(90), "PT1M30S"),
                Arguments.of(Locale.ENGLISH, Locale.GERMANY, "de-DE"),
                Arguments.of(Ipv4.parse("0.0.0.0"), Ipv4.parse("192.0.2.1"), "192.0.2.1"));
    }

    @ParameterizedTest
    @MethodSource("values")
    void eachTypeHasItsTextAndComesBack(Object initial, Object changed, String text) {
        for (State<Object> state : List.of(State.of(initial), State.of(initial))) {
            try (Settings settings = Settings.open(file)) {
                settings.bind("a key=", state);
                if (Files.notExists(file)) {
                    state.set(changed);
                }
            }
            assertThat(state.get()).isEqualTo(changed);
            assertThat(file)
                    .usingCharset(StandardCharsets.UTF_8)
                    .hasContent("bezel.format = 1\na\\u0020key\\= = " + text);
        }
        assertThat(log.messages).isEmpty();
    }

    @Test
    void unknownKeysAreKeptAndAFactoryResetGivesTheDefaults() throws IOException {
        Files.writeString(file, "bezel.format=1\nBoiler.Target = 88 # cooler\nfrom.a.later.version = yes\n");
        try (Settings settings = open()) {
            assertThat(target.get()).isEqualTo(88);
            settings.reset();
        }
        assertThat(file).hasContent("bezel.format = 1\nBoiler.Target = 93\nfrom.a.later.version = yes");
    }

    @ParameterizedTest
    @CsvSource({
        "boiler.target = 120, not from 85 to 98",
        "boiler.target = hot, not a plain number",
        "other = 1, is missing"
    })
    void aMissingOrInvalidValueTakesItsDefaultWithAWarning(String line, String reason) throws IOException {
        Files.writeString(file, "bezel.format = 1\n" + line);

        open().close();

        assertThat(target.get()).isEqualTo(93);
        assertThat(log.messages).singleElement().asString().contains("boiler.target", reason, "so it is 93");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\0\0\0\0", "boiler.target = 90", "bezel.format = 1\nname\\u00 = x"})
    void aDamagedFileIsSetAsideUnderAFreeName(String content) throws IOException {
        Files.writeString(folder.resolve("app.properties.damaged"), "an earlier one");
        Files.writeString(file, content);

        try (Settings settings = open()) {
            target.set(86);
            settings.flush();
        }

        assertThat(folder.resolve("app.properties.damaged")).hasContent("an earlier one");
        assertThat(folder.resolve("app.properties.damaged-2")).hasContent(content);
        assertThat(file).content().contains("boiler.target = 86");
        assertThat(log.messages).singleElement().asString().contains("damaged-2");
    }

    @Test
    void aFileOfANewerFormatIsLeftAlone() throws IOException {
        Files.writeString(file, "bezel.format = 2\nboiler.target = 90");

        try (Settings settings = open()) {
            target.set(86);
            assertThat(settings.health().get().problem()).get().asString().contains("a newer version wrote it");
        }

        assertThat(file).hasContent("bezel.format = 2\nboiler.target = 90");
    }

    @Test
    void aDiskThatRefusesIsReportedOnceOnThePanelAndTheValueIsSavedLater() throws IOException {
        Path obstacle = Files.createDirectories(folder.resolve("app.properties.tmp/in-the-way"));
        try (Settings settings = open()) {
            Bench lcd = Bench.show(Geometry.characters(20, 2), ui -> Widgets.number("Target", target), settings);
            lcd.press(Key.SELECT, Key.UP, Key.SELECT);
            settings.flush();
            settings.flush();
            assertThat(lcd.text()).contains("94", "Settings not saved");
            assertThat(log.messages).singleElement().asString().startsWith("Cannot save");

            Files.delete(obstacle);
            Files.delete(obstacle.getParent());
        }
        assertThat(file).content().contains("boiler.target = 94");
    }

    @Test
    void loadingFiresNoCommitAndAPinIsNotInTheFile() throws IOException {
        State<PinCode> pin = State.of(PinCode.of("0000"));
        try (Settings settings = open()) {
            settings.bind("pin", pin);
            pin.set(PinCode.of("73918264"));
            target.set(90);
        }
        assertThat(Files.readString(file)).doesNotContain("73918264");

        State<Integer> loaded = State.of(93);
        State<PinCode> loadedPin = State.of(PinCode.of("0000"));
        List<Integer> commits = new ArrayList<>();
        Bench lcd = Bench.show(
                Geometry.characters(10, 1), Widgets.number("Target", loaded).onCommit(commits::add));
        try (Settings settings = Settings.open(file)) {
            settings.bind("boiler.target", loaded);
            settings.bind("pin", loadedPin);
        }
        lcd.assertShows("|→Target 90|");
        assertThat(commits).isEmpty();
        assertThat(loadedPin.get().matches("73918264")).isTrue();
    }

    @Test
    @Timeout(60)
    @Tag("process")
    void afterAKillAtAnyMomentTheFileIsWhole() throws Exception {
        Random random = new Random(1);
        for (int kill = 0; kill < 6; kill++) {
            Process writer = new ProcessBuilder(
                            System.getProperty("java.home") + "/bin/java",
                            "-cp",
                            System.getProperty("java.class.path"),
                            EndlessWriter.class.getName(),
                            file.toString())
                    .start();
            assertThat(writer.getInputStream().read())
                    .as("the writer has started")
                    .isPositive();
            Thread.sleep(random.nextInt(60));
            writer.destroyForcibly().waitFor();

            String text =
                    new SettingsFile(file).read().orElseThrow().get("text").value();
            assertThat(text).isEqualTo(text.substring(0, 1).repeat(EndlessWriter.LENGTH));
        }
    }

    static final class EndlessWriter {
        static final int LENGTH = 300_000;

        private EndlessWriter() {}

        public static void main(String[] args) {
            State<String> text = State.of("");
            Settings settings = Settings.open(Path.of(args[0]));
            settings.bind("text", text);
            for (int i = 0; i < 10_000; i++) {
                text.set(String.valueOf(i % 10).repeat(LENGTH));
                settings.flush();
                System.out.println("saved");
            }
        }
    }

    @Test
    void aValuesControlCharactersReachTheLogAsEscapes() throws IOException {
        Files.writeString(file, "bezel.format = 1\nboiler.target = 1\\u001b[31m\\nSEVERE");

        open().close();

        assertThat(log.messages).singleElement().asString().contains("1\\u001b[31m\\nSEVERE");
    }

    @Test
    void aPinThatIsTypedIntoTheFileCountsAndIsHashed() throws IOException {
        Files.writeString(file, "bezel.format = 1\npin = 73918264");
        State<PinCode> pin = State.of(PinCode.of("0000"));

        try (Settings settings = Settings.open(file)) {
            settings.bind("pin", pin);
        }

        assertThat(pin.get().matches("73918264")).isTrue();
        assertThat(file).content().doesNotContain("73918264");
    }
}
