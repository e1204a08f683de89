package dev.bezel.controllers.hd44780;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.internal.driver.Driver;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.text.CharacterRom;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Drives the one or two chips of a character module. Each has its own eight CGRAM slots, and so its own planner. */
final class Hd44780Driver implements Driver {
    /** Named after the public class, which is the name that users know. */
    private static final System.Logger LOG = System.getLogger("dev.bezel.controllers.hd44780.Hd44780");

    private static final int RUN_BYTES = 16;
    private static final int DDRAM_RUNS = CellMap.POSITIONS / RUN_BYTES;
    private static final int SLOTS_PER_RUN = RUN_BYTES / RomPatterns.ROWS;
    private static final int RUNS = DDRAM_RUNS + Hd44780Shadow.SLOTS / SLOTS_PER_RUN;

    private final ControlSequences sequences;
    private final List<Chip> chips = new ArrayList<>();
    private final Plan plan = new Plan();
    private boolean warned;

    private record Chip(Hd44780Instructions instructions, CellMap cells, Hd44780Shadow known, Hd44780Planner planner) {
        void send(int word) {
            instructions.send(word);
            known.apply(word);
        }
    }

    Hd44780Driver(CellLayout layout, CharacterRom characterRom, ControlSequences sequences, Bus bus, Timing timing) {
        this.sequences = sequences;
        RomPatterns rom = new RomPatterns(characterRom);
        for (int chip = 0; chip < layout.chipCount(); chip++) {
            CellMap cells = new CellMap(layout.cellsOf(chip), layout.hasTwoLines());
            chips.add(new Chip(
                    new Hd44780Instructions(bus, timing, chip),
                    cells,
                    new Hd44780Shadow(cells, rom),
                    new Hd44780Planner(cells, rom, bus, timing)));
        }
    }

    @Override
    public void start() {
        for (Chip chip : chips) {
            sequences.initialize(chip.instructions());
            chip.known().initialized();
        }
    }

    @Override
    public void show(boolean on, double contrast) {
        for (Chip chip : chips) {
            sequences.show(chip.instructions(), on);
            chip.instructions().finish();
        }
    }

    @Override
    public boolean glows() {
        return sequences.glows();
    }

    @Override
    public void send(Bitmap picture) {
        for (int number = 0; number < chips.size(); number++) {
            Chip chip = chips.get(number);
            boolean exact = chip.planner().plan(chip.known(), picture, plan);
            for (int i = 0; i < plan.size(); i++) {
                chip.send(plan.word(i));
            }
            chip.instructions().finish();
            if (!exact && !warned) {
                warned = true;
                LOG.log(
                        System.Logger.Level.WARNING,
                        "A screen needs more than the 8 custom glyphs of an HD44780, so some cells show the nearest"
                                + " glyph of its ROM. Use fewer bars, icons or letters that the ROM lacks at once.");
            }
        }
    }

    /**
     * Stops the planners from shifting the display. Repair has to send Home, the only way to make the shift known again
     * without clearing, and on a shifted display the picture would jump.
     */
    @Override
    public void expectRepairs() {
        chips.forEach(chip -> chip.planner().avoidShifts());
    }

    @Override
    public void repairRegisters() {
        repairRegisters(() -> false);
    }

    @Override
    public void repairRegisters(BooleanSupplier urgent) {
        for (Chip chip : chips) {
            if (urgent.getAsBoolean()) {
                return;
            }
            sequences.regainStep(chip.instructions(), urgent);
            chip.instructions().finish();
            if (urgent.getAsBoolean()) {
                chip.send(Hd44780Instructions.DDRAM_ADDRESS); // It makes the counter known, in far less time than Home.
            } else {
                repairModes(chip);
            }
            chip.instructions().finish();
        }
    }

    @Override
    public int ramRuns() {
        return RUNS * chips.size();
    }

    @Override
    public void repairRam(int run, BooleanSupplier urgent) {
        Chip chip = chips.get(run / RUNS);
        if (run % RUNS < DDRAM_RUNS) {
            int first = run % RUNS * RUN_BYTES;
            chip.send(Hd44780Instructions.DDRAM_ADDRESS | chip.cells().addressOf(first));
            for (int position = first; position < first + RUN_BYTES && !urgent.getAsBoolean(); position++) {
                chip.send(Hd44780Instructions.DATA | chip.known().code(position));
            }
        } else {
            int first = (run % RUNS - DDRAM_RUNS) * SLOTS_PER_RUN;
            IntStream.range(first, first + SLOTS_PER_RUN)
                    .filter(slot -> chip.known().isLoaded(slot) && !urgent.getAsBoolean())
                    .forEach(slot -> repairGlyph(chip, slot, urgent));
        }
        chip.instructions().finish();
    }

    private static void repairModes(Chip chip) {
        chip.instructions().entryMode(Hd44780Instructions.Direction.RIGHT, false);
        chip.instructions().home();
        for (int i = 0; i < chip.known().shift(); i++) {
            chip.instructions().shiftDisplay(Hd44780Instructions.Direction.LEFT);
        }
        chip.known().apply(Hd44780Instructions.DDRAM_ADDRESS); // Where Home left the counter.
    }

    private static void repairGlyph(Chip chip, int slot, BooleanSupplier urgent) {
        chip.send(Hd44780Instructions.CGRAM_ADDRESS | (slot * RomPatterns.ROWS));
        for (int row = 0; row < RomPatterns.ROWS && !urgent.getAsBoolean(); row++) {
            chip.send(Hd44780Instructions.DATA | RomPatterns.row(chip.known().glyph(slot), row));
        }
    }
}
