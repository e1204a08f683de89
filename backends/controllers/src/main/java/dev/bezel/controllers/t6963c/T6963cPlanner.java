package dev.bezel.controllers.t6963c;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.Sweep;
import dev.bezel.controllers.internal.driver.raster.RasterLayout;
import dev.bezel.controllers.internal.driver.raster.RasterPlanner;
import dev.bezel.controllers.internal.driver.raster.RasterRam;

/**
 * Plans a frame: its bytes at the address that {@link RasterPlanner} chooses, and then the move to that address.
 *
 * <p>A run of bytes is sent in auto-write mode, which takes one write for each byte, one command before and one after.
 * A single byte is cheaper to send with a write command of its own.
 */
final class T6963cPlanner {
    private final int dotsPerByte;
    private final RasterPlanner raster;
    private final Writer writer = new Writer();

    T6963cPlanner(RasterLayout layout, Bus bus, Timing timing) {
        int data = bus.cost(timing.nanos(Wait.DATA), false);
        int command = bus.cost(timing.nanos(Wait.INSTRUCTION), true);
        int withAddress = 2 * data + command;
        // A seek leaves auto mode, sets the pointer and enters it again.
        Sweep sweep = new Sweep(data, withAddress + 2L * command, 2L * command, false);
        this.dotsPerByte = layout.dotsPerByte();
        this.raster = new RasterPlanner(layout, sweep, (from, to) -> from == to ? 0 : withAddress);
    }

    /** Fills {@code plan} with the words that take the chip from {@code known} to {@code picture}. */
    void plan(RasterRam known, Bitmap picture, Plan plan) {
        writer.words.clear();
        raster.plan(known, picture, writer);
        writer.endRun();
        if (raster.start() != known.start()) {
            writer.addAddress(raster.start(), T6963cInstructions.GRAPHIC_HOME);
        }
        plan.clear();
        plan.addAll(writer.words);
    }

    /** Advances {@code known} by the last plan, which the chip has taken. */
    void sent(RasterRam known) {
        raster.sent(known);
    }

    private final class Writer implements Sweep.Steps {
        private final Plan words = new Plan();
        private int first;
        private int length;

        @Override
        public void seek(int offset) {
            endRun();
            addAddress(raster.start() + offset, T6963cInstructions.POINTER);
        }

        @Override
        public void write(int offset) {
            first = length++ == 0 ? offset : first;
        }

        void endRun() {
            if (length > 1) {
                words.add(1, T6963cInstructions.AUTO_WRITE);
            }
            for (int offset = first; offset < first + length; offset++) {
                words.add(1, T6963cInstructions.mirrored(raster.byteAt(offset), dotsPerByte));
            }
            if (length > 0) {
                words.add(1, length > 1 ? T6963cInstructions.AUTO_END : T6963cInstructions.WRITE_AND_STEP);
            }
            length = 0;
        }

        void addAddress(int address, int command) {
            words.addWords(address & 0xFF, address >> Byte.SIZE, command);
        }
    }
}
