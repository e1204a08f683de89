package dev.bezel.controllers;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.emulator.EmulatorLog;
import dev.bezel.controllers.emulator.Fault;
import dev.bezel.controllers.internal.emulation.EmulatedModule;
import java.util.Random;

/** An emulated module that is mounted rotated. Its glass is turned back, to look as it does to the user. */
record MountedEmulator(Emulator module, Rotation rotation) implements Emulator, EmulatedModule.Wrapper {
    @Override
    public Bitmap glass() {
        Bitmap glass = module.glass();
        Bitmap upright = new Bitmap(rotation.turn(glass.size()));
        rotation.inverse().turn(glass, upright);
        return upright;
    }

    @Override
    public int contrast() {
        return module.contrast();
    }

    @Override
    public EmulatorLog log() {
        return module.log();
    }

    @Override
    public void set(Pin pin, boolean high) {
        module.set(pin, high);
    }

    @Override
    public void release(Pin pin) {
        module.release(pin);
    }

    @Override
    public boolean get(Pin pin) {
        return module.get(pin);
    }

    @Override
    public void suffer(Fault fault, Random random) {
        module.suffer(fault, random);
    }
}
