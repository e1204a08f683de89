package dev.bezel.controllers.lc7981;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.internal.driver.plan.ByteLanes;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.Sweep;
import dev.bezel.controllers.internal.driver.raster.RasterLayout;
import dev.bezel.controllers.internal.driver.raster.RasterPlanner;

/** Plans a frame: its bytes at the address that {@link RasterPlanner} chooses, and then the move to that address. */
final class Lc7981Planner {
    private final RasterPlanner raster;
    private final Writer writer = new Writer();

    Lc7981Planner(RasterLayout layout, Bus bus, Timing timing) {
        int select = bus.cost(timing.nanos(Wait.INSTRUCTION), true);
        int value = bus.cost(timing.nanos(Wait.DATA), true);
        int write = bus.cost(timing.nanos(Wait.DATA), false);
        // A seek sets both bytes of the cursor address, and then selects the write register again.
        Sweep sweep = new Sweep(write, 3L * select + 2L * value + (value - write), false);
        this.raster = new RasterPlanner(
                layout, sweep, (from, to) -> (select + value) * Long.bitCount(ByteLanes.nonZero((from ^ to) & 0xFFFF)));
    }

    /** Fills {@code plan} with the words that take the chip from {@code known} to {@code picture}. */
    void plan(Lc7981Shadow known, Bitmap picture, Plan plan) {
        writer.begin(known.register());
        raster.plan(known.ram, picture, writer);
        int start = raster.start();
        if ((start & 0xFF) != (known.ram.start() & 0xFF)) {
            writer.set(Lc7981Instructions.START_LOW, start & 0xFF);
        }
        if (start >> Byte.SIZE != known.ram.start() >> Byte.SIZE) {
            writer.set(Lc7981Instructions.START_HIGH, start >> Byte.SIZE);
        }
        plan.clear();
        plan.addAll(writer.words);
    }

    /** Writes a stream and follows the selected register along it. */
    private final class Writer implements Sweep.Steps {
        private final Plan words = new Plan();
        private int register;

        void begin(int selected) {
            words.clear();
            register = selected;
        }

        @Override
        public void seek(int offset) {
            set(Lc7981Instructions.CURSOR_LOW, (raster.start() + offset) & 0xFF);
            set(Lc7981Instructions.CURSOR_HIGH, (raster.start() + offset) >> Byte.SIZE);
        }

        @Override
        public void write(int offset) {
            set(Lc7981Instructions.WRITE, raster.byteAt(offset));
        }

        void set(int newRegister, int value) {
            if (register != newRegister) {
                register = newRegister;
                words.add(1, Plan.RS | register);
            }
            words.add(1, value);
        }
    }
}
