package dev.bezel.controllers.internal.backend;

import dev.bezel.display.Backlight;
import dev.bezel.display.Beep;
import dev.bezel.display.Display;
import dev.bezel.display.ForwardingDisplay;

/** A driver's display, with the backlight, the beeper and the LEDs that the hardware switches by itself. */
public final class HardwareDisplay extends ForwardingDisplay {
    private final Hardware hardware;

    public HardwareDisplay(Display driver, Hardware hardware) {
        super(driver);
        this.hardware = hardware;
    }

    @Override
    public void light(Backlight backlight) {
        super.light(backlight);
        hardware.light(backlight);
    }

    @Override
    public void beep(Beep pattern) {
        super.beep(pattern);
        hardware.beep(pattern);
    }

    @Override
    public void led(String name, double level) {
        super.led(name, level);
        hardware.led(name, level);
    }
}
