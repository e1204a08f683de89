package dev.bezel.controllers.hd44780;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.plan.Driver;
import dev.bezel.controllers.plan.Plan;
import java.util.ArrayList;
import java.util.List;

/** Drives the one or two chips of a character module. Each has its own eight CGRAM slots, and so its own planner. */
final class Hd44780Driver implements Driver {
    private static final System.Logger LOG = System.getLogger(Hd44780.class.getName());

    private final Hd44780Instructions.Lines lines;
    private final List<Chip> chips = new ArrayList<>();
    private final Plan plan = new Plan();
    private boolean warned;

    private record Chip(Hd44780Instructions instructions, Hd44780Shadow known, Hd44780Planner planner) {}

    Hd44780Driver(Hd44780 module, Bus bus, Timing timing) {
        this.lines = module.hasTwoLines() ? Hd44780Instructions.Lines.TWO_5X8 : Hd44780Instructions.Lines.ONE_5X8;
        RomPatterns rom = new RomPatterns(module.geometry().rom());
        for (int chip = 0; chip < module.selects().chipCount(); chip++) {
            CellMap cells = new CellMap(module.cellsOf(chip), module.hasTwoLines());
            chips.add(new Chip(
                    new Hd44780Instructions(bus, timing, chip),
                    new Hd44780Shadow(cells, rom),
                    new Hd44780Planner(cells, rom, bus, timing)));
        }
    }

    @Override
    public void start() {
        for (Chip chip : chips) {
            chip.instructions().initialize(lines);
            chip.known().initialized();
        }
    }

    @Override
    public void send(Bitmap picture) {
        for (int number = 0; number < chips.size(); number++) {
            Chip chip = chips.get(number);
            boolean exact = chip.planner().plan(chip.known(), picture, plan);
            for (int i = 0; i < plan.size(); i++) {
                chip.instructions().send(plan.word(i));
                chip.known().apply(plan.word(i));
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
}
