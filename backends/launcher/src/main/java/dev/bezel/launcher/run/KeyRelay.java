package dev.bezel.launcher.run;

import dev.bezel.input.Key;
import dev.bezel.input.KeyTiming;
import dev.bezel.input.Keys;
import dev.bezel.input.Knob;
import dev.bezel.input.PanelKey;
import java.util.Optional;

/** Passes a backend's input to the app, which is built after the backend. Until then it is dropped. */
final class KeyRelay implements Keys {
    private volatile Optional<Keys> app = Optional.empty();

    private KeyTiming timing = KeyTiming.USUAL;

    synchronized void sendTo(Keys keys) {
        app = Optional.of(keys);
        keys.setTiming(timing);
    }

    @Override
    public synchronized void setTiming(KeyTiming newTiming) {
        timing = newTiming;
        app.ifPresent(keys -> keys.setTiming(newTiming));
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

    @Override
    public void press(PanelKey key) {
        app.ifPresent(keys -> keys.press(key));
    }

    @Override
    public void hold(PanelKey key) {
        app.ifPresent(keys -> keys.hold(key));
    }

    @Override
    public void release(PanelKey key) {
        app.ifPresent(keys -> keys.release(key));
    }

    @Override
    public void turn(Knob knob, int detents) {
        app.ifPresent(keys -> keys.turn(knob, detents));
    }

    @Override
    public boolean takesText() {
        return app.filter(Keys::takesText).isPresent();
    }
}
