package dev.bezel.launcher.remote.protocol;

import dev.bezel.display.Backlight;
import dev.bezel.display.Beep;
import dev.bezel.log.SafeText;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The messages that turn one scene into another. */
final class SceneCodec {
    private static final int MOST_TONES = 256;
    private static final int ASLEEP = 1;
    private static final int TAKES_TEXT = 2;
    private static final int FULL_CONTRAST = 100;

    private SceneCodec() {}

    static List<Message> changes(Scene before, Scene now) {
        List<Message> messages = new ArrayList<>();
        if (!now.settings().equals(before.settings()) || now.takesText() != before.takesText()) {
            messages.add(Message.of(Message.Type.SETTINGS, body -> putSettings(body, now)));
        }
        if (!now.sound().equals(before.sound())) {
            messages.add(Message.of(
                    Message.Type.BEEP, body -> putBeep(body, now.sound().pattern())));
        }
        now.leds().forEach((name, level) -> {
            if (!level.equals(before.leds().get(name))) {
                messages.add(Message.of(Message.Type.LED, body -> Message.putText(body.putDouble(level), name)));
            }
        });
        if (!now.picture().equals(before.picture())) {
            messages.add(
                    Message.of(Message.Type.PICTURE, body -> PictureCodec.put(body, now.picture(), before.picture())));
        }
        return messages;
    }

    static Scene apply(Message change, Scene scene) throws ProtocolException {
        return switch (change.type()) {
            case SETTINGS -> change.parse(body -> getSettings(body, scene));
            case BEEP -> scene.withBeep(change.parse(SceneCodec::getBeep));
            case LED -> change.parse(body -> getLed(body, scene));
            case PICTURE -> scene.withPicture(change.parse(body -> PictureCodec.get(body, scene.picture())));
            default -> throw change.unexpected();
        };
    }

    private static void putSettings(ByteBuffer body, Scene scene) {
        Scene.Settings settings = scene.settings();
        body.putDouble(settings.light().level())
                .putInt(settings.light().rgb())
                .put((byte) settings.contrast())
                .put((byte) ((settings.asleep() ? ASLEEP : 0) | (scene.takesText() ? TAKES_TEXT : 0)));
    }

    private static Scene getSettings(ByteBuffer body, Scene scene) {
        Backlight light = new Backlight(body.getDouble(), body.getInt());
        int contrast = Message.getByte(body, FULL_CONTRAST);
        int flags = Message.getByte(body, ASLEEP | TAKES_TEXT);
        return scene.withSettings(
                new Scene.Settings(light, contrast, (flags & ASLEEP) != 0), (flags & TAKES_TEXT) != 0);
    }

    private static void putBeep(ByteBuffer body, Beep pattern) {
        pattern.tones().stream()
                .limit(MOST_TONES)
                .forEach(tone -> body.putShort((short) tone.hertz())
                        .putInt((int) Math.max(1, TimeUnit.MICROSECONDS.convert(tone.length()))));
    }

    private static Beep getBeep(ByteBuffer body) {
        List<Beep.Tone> tones = new ArrayList<>();
        while (body.hasRemaining()) {
            tones.add(new Beep.Tone(Short.toUnsignedInt(body.getShort()), Duration.ofNanos(1_000L * body.getInt())));
        }
        return new Beep(tones);
    }

    private static Scene getLed(ByteBuffer body, Scene scene) {
        double level = body.getDouble();
        if (!(level >= 0 && level <= 1)) {
            throw new IllegalArgumentException("A level is from 0 to 1, not " + level);
        }
        return scene.withLed(SafeText.of(Message.getText(body)), level);
    }
}
