package dev.bezel.launcher.remote.protocol;

import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Size;
import dev.bezel.display.Backlight;
import dev.bezel.display.Beep;
import dev.bezel.input.KeyTiming;
import dev.bezel.input.Knob;
import dev.bezel.input.NamedKey;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Seeded properties: what is sent arrives exactly, and a damaged stream ends in a refusal, never in a crash. */
class MutatedStreamTest extends LinkFixture {
    private static final int ROUNDS = 300;

    @Test
    void picturesOfAnySizeArriveExactly() throws ProtocolException {
        Random random = new Random(1);
        for (int round = 0; round < 40; round++) {
            Size size = round == 0 ? new Size(1024, 256) : new Size(1 + random.nextInt(140), 1 + random.nextInt(70));
            Scene before = Scene.blank(size).withPicture(noise(size, random, 0.5));
            Bitmap picture = round % 3 == 0 ? noise(size, random, 0.5) : noise(size, random, 0.01);
            if (round % 3 != 0) {
                picture.canvas().blit(before.picture(), 0, round % 3 - 1, Ink.INVERT);
            }
            Scene received = before;
            for (Message change : SceneCodec.changes(before, before.withPicture(picture))) {
                received = SceneCodec.apply(change, received);
            }
            assertThat(received.picture()).as("round %d", round).isEqualTo(picture);
        }
    }

    @Test
    void aPictureThatUnpacksToMoreThanThePanelIsRefused() {
        Bitmap huge = new Bitmap(1024, 256);
        ByteBuffer body = ByteBuffer.allocate(1000);
        PictureCodec.put(body, huge, huge);

        assertThatThrownBy(() -> SceneCodec.apply(new Message(Message.Type.PICTURE, body.flip()), BLANK))
                .hasMessageContaining("does not have the panel's size");
    }

    @Test
    void aPanelSurvivesAnyStreamFromAnApp() throws IOException {
        Random random = new Random(2);
        Scene scene = BLANK.withPicture(noise(BLANK.picture().size(), random, 0.002))
                .withSettings(new Scene.Settings(Backlight.OFF, 10, true), true)
                .withLed("heat", 1)
                .withBeep(Beep.ERROR);
        List<Message> messages = new ArrayList<>(List.of(PANEL.toMessage()));
        messages.addAll(SceneCodec.changes(BLANK, scene));
        messages.addAll(List.of(Message.of(Message.Type.SHOW, body -> body.put((byte) 0)), Message.bye("")));
        byte[] sound = bytes(Greeting.APP, messages);
        Set<Ending.Kind> kinds = EnumSet.noneOf(Ending.Kind.class);

        for (int round = 0; round < ROUNDS; round++) {
            PanelEnd viewer = new PanelEnd(playing(mutated(sound, random)), Optional.empty(), time);
            kinds.add(explained(viewer.ended().join(), round));
            for (PanelEnd.Update update : viewer.takeUpdates()) {
                assertThat(update.scene().picture().size())
                        .isEqualTo(viewer.panel().join().geometry().size());
                assertThat(update.scene().settings().contrast()).isBetween(0, 100);
            }
        }
        assertThat(kinds).containsExactly(Ending.Kind.values());
    }

    @Test
    void anAppSurvivesAnyStreamFromAPanelWithNoKeyLeftHeld() throws IOException {
        KeySender keys = new KeySender(() -> {});
        keys.send(PANEL.toMessage());
        keys.setTiming(KeyTiming.USUAL);
        keys.hold(UP);
        keys.turn(Knob.of("volume"), 3);
        keys.hold(NamedKey.of("play"));
        keys.send(Message.of(Message.Type.SYNC));
        keys.release(UP);
        keys.send(Message.bye(""));
        byte[] sound = bytes(Greeting.PANEL, keys.takeAll());
        Random random = new Random(3);
        Set<Ending.Kind> kinds = EnumSet.noneOf(Ending.Kind.class);

        for (int round = 0; round < ROUNDS; round++) {
            input.clear();
            kinds.add(explained(
                    openApp(playing(mutated(sound, random)), false).ended().join(), round));
            for (String event : input) {
                if (event.startsWith("hold")) {
                    assertThat(input.lastIndexOf(event.replaceFirst("hold", "release")))
                            .isGreaterThan(input.lastIndexOf(event));
                }
            }
        }
        assertThat(kinds).containsExactly(Ending.Kind.values());
    }

    private static Ending.Kind explained(Ending ending, int round) {
        assertThat(ending.reason())
                .as("round %d", round)
                .doesNotContain("this end failed")
                .doesNotContainPattern("\\p{Cc}");
        return ending.kind();
    }

    private static byte[] mutated(byte[] sound, Random random) {
        byte[] bytes = sound.clone();
        int at = random.nextInt(bytes.length);
        int count = random.nextInt(bytes.length - at);
        switch (random.nextInt(5)) {
            case 0 -> bytes = Arrays.copyOf(bytes, at);
            case 1 -> System.arraycopy(sound, at + count, bytes, at, bytes.length - at - count);
            case 2 -> System.arraycopy(sound, at, bytes, at + count, bytes.length - at - count);
            case 3 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
            default -> bytes[at] = (byte) random.nextInt();
        }
        return bytes;
    }

    private static Bitmap noise(Size size, Random random, double share) {
        Bitmap picture = new Bitmap(size);
        for (int dot = 0; dot < size.width() * size.height(); dot++) {
            picture.set(dot % size.width(), dot / size.width(), random.nextDouble() < share);
        }
        return picture;
    }
}
