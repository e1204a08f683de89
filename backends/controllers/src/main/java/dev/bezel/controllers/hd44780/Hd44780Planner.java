package dev.bezel.controllers.hd44780;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.PositionSet;
import dev.bezel.controllers.internal.driver.plan.Sweep;
import java.util.Arrays;

/**
 * Plans one chip's frame. It writes the custom glyphs (CGRAM) before the character codes (DDRAM), so that no cell
 * refers to a glyph that is not loaded yet.
 *
 * <p>One rule matters more than cost: a cell that is the same in both frames must not flicker in between. So a CGRAM
 * slot is not redefined while such a cell shows it, and {@link DdramPlanner} clears or shifts the display only if no
 * such cell would change.
 */
final class Hd44780Planner {
    private static final int CGRAM_BYTES = Hd44780Shadow.SLOTS * RomPatterns.ROWS;

    private final CellMap cells;
    private final RomPatterns rom;
    private final Sweep cgramSweep;
    private final CustomGlyphs custom;
    private final SlotAllocator slots;
    private final DdramPlanner ddram;
    private final PlanBuilder builder;

    /** Each cell's pattern in the picture. */
    private final long[] asked;
    /** Each cell's pattern, after those that got no CGRAM slot have been replaced by the nearest ROM glyph. */
    private final long[] wanted;

    private final int[] codes;
    private final boolean[] marked;
    private final PositionSet changedRows = new PositionSet(CGRAM_BYTES);
    private final Sweep.Steps upload = new Upload();
    private boolean wasExact = true;

    Hd44780Planner(CellMap cells, RomPatterns rom, Bus bus, Timing timing) {
        this.cells = cells;
        this.rom = rom;
        this.cgramSweep = Sweep.withOneInstructionSeek(bus, timing, false);
        this.custom = new CustomGlyphs(rom);
        this.slots = new SlotAllocator(cgramSweep);
        this.builder = new PlanBuilder(new Hd44780Shadow(cells, rom));
        this.ddram = new DdramPlanner(cells, builder, bus, timing);
        this.asked = new long[cells.size()];
        this.wanted = new long[cells.size()];
        this.codes = new int[cells.size()];
        this.marked = new boolean[cells.size()];
    }

    /**
     * Fills {@code plan} with the words that take a chip from {@code known} to {@code picture}.
     *
     * @return false if the picture needs more than eight custom glyphs, so that some cells show a stand-in
     */
    boolean plan(Hd44780Shadow known, Bitmap picture, Plan plan) {
        for (int cell = 0; cell < asked.length; cell++) {
            asked[cell] = cells.pattern(picture, cell);
            wanted[cell] = asked[cell];
        }
        boolean exact = custom.choose(wanted, known);
        slots.choose(custom, wanted, known);
        for (int cell = 0; cell < asked.length; cell++) {
            int code = rom.codeOf(wanted[cell]);
            codes[cell] = code != RomPatterns.NONE ? code : slots.slotOf(wanted[cell], known);
        }

        builder.begin(known);
        leaveRedefinedSlots(known);
        uploadGlyphs();
        if (exact && wasExact) {
            for (int cell = 0; cell < asked.length; cell++) {
                marked[cell] = known.patternOf(known.codeIn(cell)) == wanted[cell];
            }
            ddram.writeCheapest(codes, marked);
        } else {
            // This frame or the last has replaced glyphs, so the chip's contents do not show which cells stay the same.
            // Treat them all as staying.
            Arrays.fill(marked, true);
            ddram.writeInPlace(codes, marked);
        }
        builder.copyTo(plan);

        wasExact = exact;
        if (plan.size() > 0) {
            slots.age();
        }
        return exact;
    }

    void avoidShifts() {
        ddram.avoidShifts();
    }

    /** Gives a new code to each unchanged cell whose CGRAM slot is about to be redefined. */
    private void leaveRedefinedSlots(Hd44780Shadow known) {
        for (int cell = 0; cell < asked.length; cell++) {
            int code = known.codeIn(cell);
            marked[cell] =
                    code < Hd44780Shadow.SLOTS && known.glyph(code) == asked[cell] && slots.glyph(code) != asked[cell];
        }
        ddram.writeInPlace(codes, marked);
    }

    private void uploadGlyphs() {
        changedRows.clear();
        for (int address = 0; address < CGRAM_BYTES; address++) {
            int slot = address / RomPatterns.ROWS;
            if (RomPatterns.row(slots.glyph(slot) ^ builder.chip().glyph(slot), address % RomPatterns.ROWS) != 0) {
                changedRows.add(address);
            }
        }
        cgramSweep.run(changedRows, builder.chip().cgramCounter(), upload);
    }

    private final class Upload implements Sweep.Steps {
        @Override
        public void seek(int address) {
            builder.add(Hd44780Instructions.CGRAM_ADDRESS | address);
        }

        @Override
        public void write(int address) {
            long glyph = slots.glyph(address / RomPatterns.ROWS);
            builder.add(Hd44780Instructions.DATA | RomPatterns.row(glyph, address % RomPatterns.ROWS));
        }
    }
}
