package dev.bezel.controllers.internal.backend;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.internal.transport.PinGroup;
import java.util.List;
import java.util.Set;

/**
 * The pins that a driver gets: the real ones, and beside them those of an emulated module and a trace. Writes to a pin
 * that the wiring ties to a fixed level are ignored.
 */
final class WiredPins implements PinGroup {
    private final int wired;
    private final boolean reads;

    /** The real pins if there are any, then the emulator, then the trace. The first one answers reads. */
    private final List<PinGroup> all;

    WiredPins(Set<Pin> wired, boolean reads, List<? extends Pins> all) {
        this.wired = PinGroup.maskOf(wired);
        this.all = all.stream().map(PinGroup::of).toList();
        this.reads = reads && this.all.get(0).canRead();
    }

    @Override
    public boolean setsAtOnce() {
        return all.get(0).setsAtOnce();
    }

    @Override
    public void setAll(int pins, int levels) {
        for (PinGroup group : all) {
            group.setAll(pins & wired, levels & wired);
        }
    }

    @Override
    public boolean canRead() {
        return reads;
    }

    @Override
    public void releaseAll(int pins) {
        all.stream().filter(PinGroup::canRead).forEach(group -> group.releaseAll(pins));
    }

    /** A trace cannot be read, and is told the answer. */
    @Override
    public int getAll(int pins) {
        int levels = all.get(0).getAll(pins);
        all.stream().filter(group -> !group.canRead()).forEach(group -> group.setAll(pins, levels));
        return levels;
    }
}
