package dev.bezel.controllers.lc7981;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.plan.Driver;
import dev.bezel.controllers.plan.Plan;
import dev.bezel.controllers.plan.Sweep;

/** Drives an LC7981 in graphics mode, eight dots to a byte. */
final class Lc7981Driver implements Driver {
    private static final int RUN_BYTES = 32;

    private final Lc7981 module;
    private final Lc7981Instructions instructions;
    private final Lc7981Planner planner;
    private final Lc7981Shadow known;
    private final Plan plan = new Plan();

    Lc7981Driver(Lc7981 module, Bus bus, Timing timing) {
        this.module = module;
        this.instructions = new Lc7981Instructions(bus, timing);
        this.planner = new Lc7981Planner(module, bus, timing);
        this.known = new Lc7981Shadow(module);
    }

    @Override
    public void start() {
        instructions.reset();
        instructions.setMode(false, Lc7981Instructions.Mode.GRAPHICS);
        known.initialized();
        setShape();
        instructions.setCursorAddress(known.start());
        for (int i = 0; i < module.windowBytes(); i++) {
            instructions.writeData(0);
        }
        instructions.setMode(true, Lc7981Instructions.Mode.GRAPHICS);
    }

    @Override
    public void send(Bitmap picture) {
        planner.plan(known, picture, plan);
        for (int i = 0; i < plan.size(); i++) {
            instructions.send(plan.word(i));
            known.apply(plan.word(i));
        }
        instructions.finish();
        known.frameShown();
    }

    @Override
    public void repairRegisters() {
        instructions.forgetSelection();
        setShape();
        instructions.setMode(true, Lc7981Instructions.Mode.GRAPHICS);
        instructions.finish();
        known.cursorMoved(Sweep.UNKNOWN);
    }

    @Override
    public int ramRuns() {
        return (module.windowBytes() + RUN_BYTES - 1) / RUN_BYTES;
    }

    @Override
    public void repairRam(int run) {
        int from = known.start() + run * RUN_BYTES;
        int to = Math.min(from + RUN_BYTES, known.start() + module.windowBytes());
        instructions.forgetSelection();
        instructions.setCursorAddress(from);
        for (int address = from; address < to; address++) {
            instructions.writeData(known.byteAt(address));
        }
        instructions.finish();
        known.cursorMoved(to);
    }

    private void setShape() {
        instructions.setPitch(Byte.SIZE, 1);
        instructions.setBytesPerRow(module.bytesPerRow());
        instructions.setRows(module.rows());
        instructions.setStartAddress(known.start());
    }
}
