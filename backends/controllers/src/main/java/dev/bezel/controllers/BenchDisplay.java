package dev.bezel.controllers;

import dev.bezel.bench.EmulatedDisplay;
import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.display.Display;
import dev.bezel.display.ForwardingDisplay;

/** A driver together with the emulated module that it drives. */
final class BenchDisplay extends ForwardingDisplay implements EmulatedDisplay {
    private final Emulator module;

    BenchDisplay(Display driver, Emulator module) {
        super(driver);
        this.module = module;
    }

    @Override
    public Bitmap glass() {
        return module.glass().copy();
    }
}
