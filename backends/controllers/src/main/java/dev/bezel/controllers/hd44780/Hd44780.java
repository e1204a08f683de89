package dev.bezel.controllers.hd44780;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.chip.Controller;
import dev.bezel.controllers.chip.TestPattern;
import dev.bezel.controllers.chip.Variation;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.internal.driver.DriverDisplay;
import dev.bezel.controllers.internal.emulation.EmulatedModule;
import dev.bezel.controllers.internal.parse.ValueParser;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.text.CharacterRom;
import dev.bezel.time.TimeSource;
import java.time.Duration;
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

    /** Its sheet gives no time but Clear's, so the HD44780's stay. */
    private static final Timing SAFE_FOR_WS0010 = SAFE.with(Wait.POWER_ON, Duration.ofMillis(500))
            .with(Wait.CLEAR, Duration.ofNanos(6_200_000))
            .with(Wait.DATA_HOLD, Duration.ofNanos(20));

    private static final int SECOND_LINE = 0x40;
    private static final int LINE_LENGTH = 40;

    private final Geometry.Characters geometry;
    private final List<Cell> cells;
    private final boolean oled;

    /** A cell of the glass, and the DDRAM address that it shows while the display is not shifted. */
    record Cell(int column, int row, int chip, int address) {}

    private Hd44780(Geometry.Characters geometry, List<Cell> cells, boolean oled) {
        this.oled = oled;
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

    /**
     * Returns a character OLED with Winstar's WS0010, which takes the HD44780's instructions but starts up differently.
     * It has the addresses of {@link #of}, and its English and Japanese font.
     */
    public static Hd44780 ws0010(int columns, int rows) {
        Hd44780 lcd = of(columns, rows).withRom(CharacterRom.ST7066_0A);
        return new Hd44780(lcd.geometry, lcd.cells, true);
    }

    /** Returns this module with another character ROM. A WS0010 has 0A, and 0B on an 8-bit bus. */
    public Hd44780 withRom(CharacterRom rom) {
        if (oled && rom != CharacterRom.ST7066_0A && rom != CharacterRom.ST7066_0B) {
            throw new IllegalArgumentException("A WS0010 has no font like ROM " + rom + ". Use 0A or 0B");
        }
        return new Hd44780(new Geometry.Characters(geometry.columns(), geometry.rows(), rom), cells, oled);
    }

    @Override
    public String name() {
        return oled ? "WS0010" : "HD44780";
    }

    @Override
    public Geometry.Characters geometry() {
        return geometry;
    }

    @Override
    public List<BusKind> buses() {
        return oled && geometry.rom() == CharacterRom.ST7066_0B
                ? List.of(BusKind.GPIO8)
                : List.of(BusKind.GPIO4, BusKind.GPIO8, BusKind.PCF8574, BusKind.MCP23008, BusKind.MCP23017);
    }

    @Override
    public Port port(BusKind bus) {
        return new Port(
                Port.Protocol.MOTOROLA,
                chipCount() == 1 ? ChipSelects.NONE : ChipSelects.strobes(Pin.E, Pin.E2),
                Port.Reset.ABSENT);
    }

    @Override
    public Timing defaultTiming() {
        return oled ? SAFE_FOR_WS0010 : SAFE;
    }

    @Override
    public Display drive(Bus bus, Timing timing) {
        return new DriverDisplay(geometry, bus, new Hd44780Driver(this, bus, timing));
    }

    @Override
    public Emulator emulate(BusKind bus, TimeSource time) {
        return EmulatedModule.parallel(
                geometry.size(),
                port(bus),
                oled ? Ws0010Emulator.LIMITS : Hd44780Emulator.LIMITS,
                time,
                monitor -> oled
                        ? new Ws0010Emulator(cellsOf(monitor.chip()), monitor)
                        : new Hd44780Emulator(cellsOf(monitor.chip()), geometry.rom(), monitor));
    }

    @Override
    public List<TestPattern> testPatterns() {
        return CharacterPatterns.of(geometry);
    }

    @Override
    public List<Variation> variations() {
        return List.of(new Variation(
                "rom",
                text -> withRom(ValueParser.constant(
                        text.matches("(?i)0[ab]") ? "st7066-" + text : text, CharacterRom.class))));
    }

    boolean isOled() {
        return oled;
    }

    int chipCount() {
        return cellsOf(1).isEmpty() ? 1 : 2;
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
                        .toList(),
                false);
    }
}
