package dev.bezel.controllers.t6963c;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.internal.driver.Driver;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.Sweep;
import dev.bezel.controllers.internal.driver.raster.RasterLayout;
import dev.bezel.controllers.internal.driver.raster.RasterRam;
import java.util.function.BooleanSupplier;

/** Drives a T6963C with its graphic layer alone. */
final class T6963cDriver implements Driver {
    private final RasterLayout layout;
    private final T6963cInstructions instructions;
    private final T6963cPlanner planner;
    private final RasterRam known;
    private final Plan plan = new Plan();

    T6963cDriver(RasterLayout layout, Bus bus, Timing timing) {
        this.layout = layout;
        this.instructions = new T6963cInstructions(bus, timing);
        this.planner = new T6963cPlanner(layout, bus, timing);
        this.known = new RasterRam(layout);
    }

    @Override
    public void start() {
        instructions.reset();
        known.initialized();
        instructions.send(T6963cInstructions.AUTO_END);
        instructions.send(T6963cInstructions.DISPLAY_OFF);
        setShape();
        rewrite(known.start(), known.start() + layout.windowBytes(), () -> false);
    }

    @Override
    public void show(boolean on, double contrast) {
        instructions.send(on ? T6963cInstructions.GRAPHICS_ONLY : T6963cInstructions.DISPLAY_OFF);
        instructions.finish();
    }

    @Override
    public void send(Bitmap picture) {
        planner.plan(known, picture, plan);
        for (int i = 0; i < plan.size(); i++) {
            instructions.send(plan.word(i));
        }
        instructions.finish();
        planner.sent(known);
    }

    /** First ends auto mode, in case a fault left the chip in it, because there it takes no other command. */
    @Override
    public void repairRegisters() {
        instructions.send(T6963cInstructions.AUTO_END);
        setShape();
        instructions.finish();
        known.setCursor(Sweep.UNKNOWN);
    }

    @Override
    public int ramRuns() {
        return layout.runs();
    }

    @Override
    public void repairRam(int run, BooleanSupplier urgent) {
        instructions.send(T6963cInstructions.AUTO_END);
        rewrite(known.runStart(run), known.runStart(run + 1), urgent);
    }

    private void setShape() {
        instructions.send(T6963cInstructions.GRAPHIC_HOME, known.start());
        instructions.send(T6963cInstructions.GRAPHIC_AREA, layout.bytesPerRow());
        instructions.send(T6963cInstructions.OR_MODE);
    }

    private void rewrite(int from, int to, BooleanSupplier urgent) {
        instructions.send(T6963cInstructions.POINTER, from);
        instructions.send(T6963cInstructions.AUTO_WRITE);
        int address = from;
        for (; address < to && !urgent.getAsBoolean(); address++) {
            instructions.send(T6963cInstructions.mirrored(known.byteAt(address), layout.dotsPerByte()));
        }
        instructions.send(T6963cInstructions.AUTO_END);
        instructions.finish();
        known.setCursor(address);
    }
}
