package dev.bezel.controllers.st7920;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.internal.driver.Driver;
import dev.bezel.controllers.internal.driver.plan.Plan;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Drives an ST7920's graphic layer. The chip always shows its text layer too, so the driver keeps that blank. Between
 * calls the chip is in its extended instruction set.
 */
final class St7920Driver implements Driver {
    /** The two lines of text that the chip drives, of 32 bytes each. */
    private static final int TEXT_RUNS = 2;

    private static final int TEXT_RUN_BYTES = 32;

    private final St7920Instructions instructions;
    private final St7920Planner planner;
    private final Plan plan = new Plan();

    St7920Driver(Size size, Bus bus, Timing timing) {
        this.instructions = new St7920Instructions(bus, timing);
        this.planner = new St7920Planner(size, bus, timing);
    }

    /** Also writes every row of graphic RAM, because Clear empties only the text. */
    @Override
    public void start() {
        instructions.reset();
        instructions.synchronize(false);
        instructions.send(St7920Instructions.DISPLAY_OFF);
        instructions.send(St7920Instructions.CLEAR);
        instructions.send(St7920Instructions.WRITE_TO_THE_RIGHT);
        instructions.hideGraphics();
        undoScroll();
        planner.blanked();
        IntStream.range(0, St7920Planner.ROWS).forEach(row -> repairRam(row, () -> false));
        instructions.useExtendedSet();
    }

    /** Turns the display off rather than using the chip's standby mode, which any later instruction would end. */
    @Override
    public void show(boolean on, double contrast) {
        instructions.useBasicSet();
        instructions.send(on ? St7920Instructions.DISPLAY_ON : St7920Instructions.DISPLAY_OFF);
        instructions.useExtendedSet();
        instructions.finish();
    }

    @Override
    public void send(Bitmap picture) {
        planner.plan(picture, plan);
        instructions.send(plan, () -> false);
        planner.sent();
    }

    @Override
    public void repairRegisters() {
        instructions.synchronize(true);
        instructions.send(St7920Instructions.WRITE_TO_THE_RIGHT);
        instructions.send(St7920Instructions.HOME);
        instructions.useExtendedSet();
        instructions.useExtendedSet(); // The first may only have switched sets, without turning graphics on.
        undoScroll();
    }

    @Override
    public int ramRuns() {
        return St7920Planner.ROWS + TEXT_RUNS;
    }

    @Override
    public void repairRam(int run, BooleanSupplier urgent) {
        if (run < St7920Planner.ROWS) {
            planner.planRow(run, plan);
            instructions.send(plan, urgent);
            return;
        }
        instructions.useBasicSet();
        instructions.send(St7920Instructions.ADDRESS | ((run - St7920Planner.ROWS) * TEXT_RUN_BYTES / 2));
        for (int i = 0; i < TEXT_RUN_BYTES && !urgent.getAsBoolean(); i += 2) {
            instructions.send(Plan.RS | ' ');
            instructions.send(Plan.RS | ' ');
        }
        instructions.useExtendedSet();
        instructions.finish();
    }

    private void undoScroll() {
        instructions.send(St7920Instructions.SCROLL_ON);
        instructions.send(St7920Instructions.SCROLL_ADDRESS);
        instructions.send(St7920Instructions.SCROLL_OFF);
        instructions.finish();
    }
}
