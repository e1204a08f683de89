package dev.bezel.controllers.lc7981;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.internal.driver.Driver;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.Sweep;
import dev.bezel.controllers.internal.driver.raster.RasterLayout;
import java.util.function.BooleanSupplier;

/** Drives an LC7981 in graphics mode, eight dots to a byte. */
final class Lc7981Driver implements Driver {

    private final RasterLayout layout;
    private final Lc7981Instructions instructions;
    private final Lc7981Planner planner;
    private final Lc7981Shadow known;
    private final Plan plan = new Plan();

    Lc7981Driver(RasterLayout layout, Bus bus, Timing timing) {
        this.layout = layout;
        this.instructions = new Lc7981Instructions(bus, timing);
        this.planner = new Lc7981Planner(layout, bus, timing);
        this.known = new Lc7981Shadow(layout);
    }

    @Override
    public void start() {
        instructions.reset();
        instructions.setMode(false, Lc7981Instructions.Mode.GRAPHICS);
        known.initialized();
        setShape();
        instructions.setCursorAddress(known.ram.start());
        for (int i = 0; i < layout.windowBytes(); i++) {
            instructions.writeData(0);
        }
    }

    @Override
    public void show(boolean on, double contrast) {
        instructions.setMode(on, Lc7981Instructions.Mode.GRAPHICS);
        instructions.finish();
        known.cursorMoved(known.ram.cursor());
    }

    @Override
    public void send(Bitmap picture) {
        planner.plan(known, picture, plan);
        for (int i = 0; i < plan.size(); i++) {
            instructions.send(plan.word(i));
            known.apply(plan.word(i));
        }
        instructions.finish();
        known.ram.frameShown();
    }

    @Override
    public void repairRegisters() {
        instructions.forgetSelection();
        setShape();
        instructions.finish();
        known.cursorMoved(Sweep.UNKNOWN);
    }

    @Override
    public int ramRuns() {
        return layout.runs();
    }

    @Override
    public void repairRam(int run, BooleanSupplier urgent) {
        int from = known.ram.runStart(run);
        int to = known.ram.runStart(run + 1);
        instructions.forgetSelection();
        instructions.setCursorAddress(from);
        int address = from;
        while (address < to && !urgent.getAsBoolean()) {
            instructions.writeData(known.ram.byteAt(address++));
        }
        instructions.finish();
        known.cursorMoved(address);
    }

    private void setShape() {
        instructions.setPitch(Byte.SIZE, 1);
        instructions.setBytesPerRow(layout.bytesPerRow());
        instructions.setRows(layout.rows());
        instructions.setStartAddress(known.ram.start());
    }
}
