package dev.bezel.controllers.internal.design;

import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.emulator.Fault;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.util.Random;

/**
 * Disturbs an emulated module. The driver is not told, as it would not be on a bus that only writes, so it is
 * background repair that brings the picture back.
 */
final class FaultInjector {
    private final Emulator module;
    private final Runnable afterFault;
    private final State<Boolean> plugged = State.of(true);
    private final Random random = new Random();
    private boolean injected;

    FaultInjector(Emulator module, Runnable afterFault) {
        this.module = module;
        this.afterFault = afterFault;
    }

    Value<Boolean> plugged() {
        return plugged;
    }

    /** After a fault the chips report broken rules that are not the driver's doing. */
    boolean hasInjected() {
        return injected;
    }

    void injectNoise() {
        inject(Fault.SCRAMBLED_RAM);
        inject(Fault.STRAY_STROBE);
    }

    void plug(boolean in) {
        plugged.set(in);
        inject(Fault.BROWN_OUT);
    }

    private void inject(Fault fault) {
        injected = true;
        module.suffer(fault, random);
        afterFault.run();
    }
}
