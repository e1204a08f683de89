package dev.bezel.launcher;

import dev.bezel.input.Key;
import dev.bezel.input.Keys;
import java.util.Optional;

/** Passes a backend's input to the app, which is built after the backend. Until then it is dropped. */
final class KeyRelay implements Keys {
    private volatile Optional<Keys> app = Optional.empty();

    void sendTo(Keys keys) {
        app = Optional.of(keys);
    }

    @Override
    public void press(Key key) {
        app.ifPresent(keys -> keys.press(key));
    }

    @Override
    public void hold(Key key) {
        app.ifPresent(keys -> keys.hold(key));
    }

    @Override
    public void release(Key key) {
        app.ifPresent(keys -> keys.release(key));
    }

    @Override
    public void turn(int detents) {
        app.ifPresent(keys -> keys.turn(detents));
    }
}
