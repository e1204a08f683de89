package dev.bezel.preview;

import dev.bezel.input.Keys;
import dev.bezel.input.Knob;
import javafx.event.EventHandler;
import javafx.scene.input.ScrollEvent;

/** Has the mouse wheel turn a knob. Rolling it toward oneself is clockwise. */
final class Wheel implements EventHandler<ScrollEvent> {
    private final Keys keys;
    private final Knob knob;
    /** The part of a notch that a touchpad has scrolled so far, upward. */
    private double notches;

    Wheel(Keys keys, Knob knob) {
        this.keys = keys;
        this.knob = knob;
    }

    @Override
    public void handle(ScrollEvent event) {
        notches += event.getDeltaY() / Math.max(1, event.getMultiplierY());
        keys.turn(knob, -(int) notches);
        notches %= 1;
        event.consume();
    }
}
