package dev.bezel.bench;

import dev.bezel.display.Backlight;
import dev.bezel.display.Beep;
import dev.bezel.display.Display;
import dev.bezel.display.ForwardingDisplay;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;

/** Notes what a display is told, apart from its pictures. */
final class RecordingDisplay extends ForwardingDisplay {
    /** An alarm beeps for as long as a test lets it. */
    private static final int MOST_BEEPS = 1_000;

    final Deque<Beep> beeps = new ArrayDeque<>();
    final Map<String, Double> leds = new TreeMap<>();
    Backlight light = Backlight.OFF;
    int contrast;
    boolean asleep;

    RecordingDisplay(Display target) {
        super(target);
    }

    @Override
    public void light(Backlight backlight) {
        super.light(backlight);
        light = backlight;
    }

    @Override
    public void contrast(int percent) {
        super.contrast(percent);
        contrast = percent;
    }

    @Override
    public void sleep(boolean sleeping) {
        super.sleep(sleeping);
        asleep = sleeping;
    }

    @Override
    public void beep(Beep pattern) {
        if (!pattern.equals(Beep.SILENCE)) {
            beeps.add(pattern);
        }
        if (beeps.size() > MOST_BEEPS) {
            beeps.remove();
        }
    }

    @Override
    public void led(String name, double level) {
        leds.put(name, level);
    }
}
