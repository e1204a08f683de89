package dev.bezel.controllers.plan;

import dev.bezel.canvas.Bitmap;

/** A chip's part of a {@link PlannedDisplay}. */
public interface Driver {
    /** Takes the chips from any state to a blank glass, forgetting what was known of them. */
    void start();

    /** Sends the difference between what the chips are known to hold and {@code picture}, and waits for them. */
    void send(Bitmap picture);
}
