package dev.bezel.launcher.remote.protocol;

import dev.bezel.input.KeyTiming;
import dev.bezel.input.Keys;
import dev.bezel.input.Knob;
import dev.bezel.input.PanelKey;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/** Gives the app the input from one link, and knows which keys that link holds down. Thread-safe. */
final class KeyReceiver {
    private static final int MOST_HELD = 32;

    private final Set<PanelKey> held = new LinkedHashSet<>();
    private Optional<Keys> app = Optional.empty();
    private Optional<KeyTiming> timing = Optional.empty();

    private record Stroke(int action, PanelKey key) {}

    private record Turn(int detents, Knob knob) {}

    /** Until this is called, input is checked and dropped. */
    synchronized void sendTo(Keys keys) {
        app = Optional.of(keys);
        timing.ifPresent(keys::setTiming);
    }

    synchronized void key(Message message) throws ProtocolException {
        Stroke stroke = message.parse(
                body -> new Stroke(Message.getByte(body, KeySender.RELEASE), PanelKey.named(Message.getText(body))));
        PanelKey key = stroke.key();
        if (stroke.action() == KeySender.PRESS) {
            app.ifPresent(keys -> keys.press(key));
        } else if (stroke.action() == KeySender.HOLD) {
            hold(key);
        } else if (held.remove(key)) {
            app.ifPresent(keys -> keys.release(key));
        }
    }

    /** Returns by how many detents the knob was turned, whichever way. */
    synchronized int turn(Message message) throws ProtocolException {
        Turn turn = message.parse(body -> new Turn(body.get(), Knob.of(Message.getText(body))));
        app.ifPresent(keys -> keys.turn(turn.knob(), turn.detents()));
        return Math.abs(turn.detents());
    }

    synchronized void timing(Message message) throws ProtocolException {
        KeyTiming given = message.parse(body -> new KeyTiming(millis(body), millis(body), millis(body)));
        timing = Optional.of(given);
        app.ifPresent(keys -> keys.setTiming(given));
    }

    synchronized void releaseAll() {
        app.ifPresent(keys -> held.forEach(keys::release));
        held.clear();
    }

    /** Releases the held keys, and drops input that is still on its way. */
    synchronized void close() {
        releaseAll();
        app = Optional.empty();
    }

    private void hold(PanelKey key) throws ProtocolException {
        if (held.size() == MOST_HELD && !held.contains(key)) {
            throw new ProtocolException("it held more than " + MOST_HELD + " keys at once");
        }
        held.add(key);
        app.ifPresent(keys -> keys.hold(key));
    }

    private static Duration millis(ByteBuffer body) {
        return Duration.ofMillis(body.getInt());
    }
}
