package dev.bezel.controllers.hd44780;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.chip.Controller;
import dev.bezel.controllers.chip.TestPattern;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.plan.PlannedDisplay;
import dev.bezel.controllers.silicon.ParallelModule;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.text.CharacterRom;
import dev.bezel.time.TimeSource;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** A character module with an HD44780 or a clone. Immutable. */
public final class Hd44780 implements Controller {
    /** The execution times are those of the slowest oscillator, 190 kHz. The bus times fit every clone and supply. */
    private static final Timing SAFE = new Timing(Map.ofEntries(
            Map.entry(Wait.POWER_ON, 50_000_000),
            Map.entry(Wait.FIRST_SYNC, 4_100_000),
            Map.entry(Wait.SECOND_SYNC, 100_000),
            Map.entry(Wait.INSTRUCTION, 56_000),
            Map.entry(Wait.DATA, 62_000),
            Map.entry(Wait.CLEAR, 2_180_000),
            Map.entry(Wait.E_CYCLE, 1200),
            Map.entry(Wait.E_HIGH, 450),
            Map.entry(Wait.E_LOW, 0),
            Map.entry(Wait.ADDRESS_SETUP, 60),
            Map.entry(Wait.ADDRESS_HOLD, 20),
            Map.entry(Wait.DATA_SETUP, 195),
            Map.entry(Wait.DATA_HOLD, 10),
            Map.entry(Wait.READ_DELAY, 360)));

    private static final int SECOND_LINE = 0x40;
    private static final int LINE_LENGTH = 40;

    private final Geometry.Characters geometry;
    private final List<Cell> cells;

    /** A cell of the glass, and the DDRAM address that it shows while the display is not shifted. */
    record Cell(int column, int row, int chip, int address) {}

    private Hd44780(Geometry.Characters geometry, List<Cell> cells) {
        this.geometry = geometry;
        this.cells = cells;
    }

    /**
     * Returns a module with the usual addresses and ROM A00. Rows 0 and 1 start at 00 and 40, and rows 2 and 3 continue
     * them. More than 80 cells take a second chip, on {@link Pin#E2}, for rows 2 and 3.
     *
     * @param rows 1, 2 or 4
     */
    public static Hd44780 of(int columns, int rows) {
        if (columns < 1 || columns > LINE_LENGTH || (rows != 1 && rows != 2 && rows != 4)) {
            throw new IllegalArgumentException(
                    "An HD44780 module has 1 to 40 columns and 1, 2 or 4 rows, not " + columns + "x" + rows);
        }
        boolean twoChips = columns * rows > 2 * LINE_LENGTH;
        return laidOut(columns, rows, (column, row) -> {
            int address = row % 2 * SECOND_LINE + column + (twoChips ? 0 : row / 2 * columns);
            return new Cell(column, row, twoChips ? row / 2 : 0, address);
        });
    }

    /** Returns the common kind of 16x1 module, which is wired as 8x2: its right half starts at address 40. */
    public static Hd44780 split16x1() {
        return laidOut(16, 1, (column, row) -> new Cell(column, row, 0, column / 8 * SECOND_LINE + column % 8));
    }

    /** Returns this module with another character ROM. */
    public Hd44780 withRom(CharacterRom rom) {
        return new Hd44780(new Geometry.Characters(geometry.columns(), geometry.rows(), rom), cells);
    }

    @Override
    public String name() {
        return "HD44780";
    }

    @Override
    public Geometry.Characters geometry() {
        return geometry;
    }

    @Override
    public List<BusKind> buses() {
        return List.of(BusKind.GPIO4, BusKind.GPIO8, BusKind.PCF8574, BusKind.MCP23008, BusKind.MCP23017);
    }

    @Override
    public ChipSelects selects() {
        return cellsOf(1).isEmpty() ? ChipSelects.NONE : ChipSelects.strobes(Pin.E, Pin.E2);
    }

    @Override
    public boolean hasReset() {
        return false;
    }

    @Override
    public Timing defaultTiming() {
        return SAFE;
    }

    @Override
    public Display drive(Bus bus, Timing timing) {
        return new PlannedDisplay(geometry, bus, new Hd44780Driver(this, bus, timing));
    }

    @Override
    public Emulator emulate(TimeSource time) {
        return new ParallelModule(
                geometry.size(),
                selects(),
                Hd44780Emulator.LIMITS,
                time,
                probe -> new Hd44780Emulator(cellsOf(probe.chip()), geometry.rom(), probe));
    }

    @Override
    public List<TestPattern> testPatterns() {
        return CharacterPatterns.of(geometry);
    }

    List<Cell> cellsOf(int chip) {
        return cells.stream().filter(cell -> cell.chip() == chip).toList();
    }

    /** Tells whether the glass needs the chip's two-line mode. */
    boolean hasTwoLines() {
        return cells.stream().anyMatch(cell -> cell.address() >= SECOND_LINE);
    }

    private static Hd44780 laidOut(int columns, int rows, BiFunction<Integer, Integer, Cell> cell) {
        return new Hd44780(
                Geometry.characters(columns, rows),
                IntStream.range(0, columns * rows)
                        .mapToObj(i -> cell.apply(i % columns, i / columns))
                        .toList());
    }
}
