package dev.bezel.launcher.remote.protocol;

import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.display.Backlight;
import dev.bezel.display.Beep;
import dev.bezel.input.KeyTiming;
import dev.bezel.input.Knob;
import dev.bezel.input.NamedKey;
import dev.bezel.time.VirtualTime;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkTest extends LinkFixture {
    @Test
    void everyKindOfInputArrivesInOrder() {
        AppEnd near = openApp(appSide, false);
        PanelEnd far = new PanelEnd(panelSide, Optional.of(PANEL), time);

        far.keys().setTiming(new KeyTiming(Duration.ofMillis(300), Duration.ofMillis(50), Duration.ofMillis(900)));
        far.keys().press(NamedKey.of("é"));
        far.keys().hold(UP);
        far.keys().release(UP);
        far.keys().turn(Knob.of("volume"), -130);
        far.sayGoodbye();

        assertThat(near.ended().join().isOrderly()).isTrue();
        assertThat(near.panel().join()).isEqualTo(PANEL);
        assertThat(input)
                .containsExactly(
                        "long press 900", "press é", "hold up", "release up", "turn volume -128", "turn volume -2");
    }

    @Test
    void everyKindOfOutputArrives() {
        Scene scene = withDot(5)
                .withSettings(new Scene.Settings(new Backlight(0.3, 0xFF8000), 70, true), true)
                .withLed("heat", 0.5)
                .withBeep(Beep.ALARM);
        PanelEnd far = new PanelEnd(panelSide, Optional.of(PANEL), time);

        openApp(appSide, false).show(scene);

        await(far::hasUpdate);
        assertThat(far.takeUpdates()).containsExactly(new PanelEnd.Update(scene, false, false));
        assertThat(far.keys().takesText()).isTrue();
    }

    @Test
    void aViewerIsNotSentABeepFromBeforeItCame() {
        PanelEnd viewer = new PanelEnd(panelSide, Optional.empty(), time);

        openApp(appSide, true).show(withDot(1).withBeep(Beep.ALARM));

        await(viewer::hasUpdate);
        assertThat(viewer.takeUpdates().get(0).scene()).isEqualTo(withDot(1));
    }

    @Test
    void aSlowPanelSkipsToTheLatestPictureAndLosesNoKey() {
        AppEnd near = openApp(appSide, false);
        PanelEnd far = new PanelEnd(panelSide, Optional.of(PANEL), time);
        List<PanelEnd.Update> seen = new ArrayList<>();

        for (int x = 0; x < 100; x++) {
            near.show(withDot(x));
            far.keys().press(DOWN);
            int presses = x + 1;
            await(() -> input.size() == presses);
        }
        await(() -> {
            far.takeUpdates().forEach(update -> {
                seen.add(update);
                far.shown();
            });
            return !seen.isEmpty() && seen.get(seen.size() - 1).scene().equals(withDot(99));
        });

        assertThat(seen).hasSizeLessThanOrEqualTo(3);
    }

    @Test
    void theLastPictureIsNotSkippedForTheGoodbye() {
        AppEnd near = openApp(appSide, false);
        PanelEnd far = new PanelEnd(panelSide, Optional.of(PANEL), time);

        near.show(withDot(1));
        near.keepPicture();
        near.show(withDot(2));
        near.sayGoodbye();

        assertThat(far.ended().join().isOrderly()).isTrue();
        assertThat(far.takeUpdates())
                .contains(new PanelEnd.Update(withDot(1), true, false))
                .endsWith(new PanelEnd.Update(withDot(2), false, false));
    }

    @Test
    void aLostLinkReleasesItsOwnKeysOnly() throws IOException {
        byte[] said = bytes(Greeting.PANEL, List.of(key(KeySender.HOLD, "up"), key(KeySender.RELEASE, "down")));

        Ending ending = openApp(playing(said), true).ended().join();

        assertThat(ending.kind()).isEqualTo(Ending.Kind.LOST);
        assertThat(input).containsExactly("hold up", "release up");
    }

    @Test
    void silenceReleasesKeysAndLaterDropsAViewer() throws IOException {
        AppEnd shared = openApp(appSide, true);
        panelSide.out().write(bytes(Greeting.PANEL, List.of(key(KeySender.HOLD, "up"))));
        await(() -> input.contains("hold up"));

        advance(4);
        await(() -> input.contains("release up"));
        assertThat(shared.ended()).isNotDone();

        advance(7);
        assertThat(shared.ended().join()).isEqualTo(new Ending(Ending.Kind.FAULT, "it said nothing for 10 s"));
    }

    @Test
    void aViewerThatTalksButShowsNothingIsDropped() {
        AppEnd shared = openApp(appSide, true);
        PanelEnd viewer = new PanelEnd(panelSide, Optional.empty(), new VirtualTime());
        shared.show(withDot(1));
        await(viewer::hasUpdate);

        for (int press = 1; press <= 4; press++) {
            advance(8);
            viewer.keys().press(UP);
            int presses = press;
            await(() -> input.size() == presses || shared.ended().isDone());
        }

        assertThat(shared.ended().join().reason()).isEqualTo("it took no picture for 30 s");
    }

    @Test
    void aPanelOutlastsAnAppThatIsSilentForAWhile() throws IOException {
        PanelEnd far = new PanelEnd(panelSide, Optional.of(PANEL), time);

        advance(600);
        await(far::isSilent);
        appSide.out().write(bytes(Greeting.APP, List.of(Message.of(Message.Type.PING))));

        await(() -> !far.isSilent());
        assertThat(far.ended()).isNotDone();
    }

    @Test
    void aViewersFloodIsReadAtTwoHundredKeysASecond() throws IOException {
        byte[] flood = bytes(Greeting.PANEL, Collections.nCopies(1_100, key(KeySender.PRESS, "up")));

        openApp(playing(flood), true).ended().join();

        assertThat(input).hasSize(1_100);
        assertThat(Duration.ofNanos(time.nanos())).isEqualTo(Duration.ofSeconds(5));
    }

    @Test
    void aViewerCannotHoldKeysWithoutEnd() throws IOException {
        List<Message> holds = IntStream.range(0, 40)
                .mapToObj(n -> key(KeySender.HOLD, "f" + n))
                .toList();

        Ending ending =
                openApp(playing(bytes(Greeting.PANEL, holds)), true).ended().join();

        assertThat(ending.reason()).isEqualTo("it held more than 32 keys at once");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            BEZEL\\2P            | speaks version 2 of the protocol and this end version 1
            BEZEL\\1A            | it is not a panel
            GET / HTTP           | "GET / H" instead of Bezel's greeting
            BEZEL\\1Pk\\377\\377 | a KEY message of 65535 bytes, which is too long
            BEZEL\\1Pk\\0\\1\\0  | a bad KEY message (It is too short)
            BEZEL\\1Ps\\0\\0     | confirmed a picture that was never sent
            BEZEL\\1PS\\0\\1\\0  | a SHOW message that was not expected
            """)
    void rubbishEndsTheLinkWithItsReason(String said, String reason) {
        byte[] bytes = said.translateEscapes().getBytes(StandardCharsets.ISO_8859_1);

        assertThat(openApp(playing(bytes), true).ended().join().reason()).contains(reason);
    }
}
