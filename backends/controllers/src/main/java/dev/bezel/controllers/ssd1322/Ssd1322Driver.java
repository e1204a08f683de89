package dev.bezel.controllers.ssd1322;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.internal.driver.Driver;
import dev.bezel.controllers.internal.driver.PowerOnReset;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.Window;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.GlassLayout;
import java.util.function.BooleanSupplier;

/**
 * Drives an SSD1322. Each frame is planned as it lies and with the scroll that matches it best, and the cheaper plan is
 * sent.
 */
final class Ssd1322Driver implements Driver {

    private final ContrastRange contrast;
    private final Bus bus;
    private final Timing timing;
    private final Plan plan = new Plan();
    private final Ssd1322Commands commands;
    /** Fills a second plan, for the frame with its scroll. */
    private final Ssd1322Commands scrolling;

    private final Ssd1322Planner planner;

    private GlassRows shown = new GlassRows();
    private GlassRows wanted = new GlassRows();
    private int startLine;

    /** The last {@link Window} that was written. The chip's pointer is at its first byte again. */
    private int window = Window.NONE;

    Ssd1322Driver(GlassLayout layout, ContrastRange contrast, Bus bus, Timing timing) {
        this.contrast = contrast;
        this.bus = bus;
        this.timing = timing;
        this.commands = new Ssd1322Commands(layout, plan);
        this.scrolling = new Ssd1322Commands(layout, new Plan());
        this.planner = new Ssd1322Planner(bus);
    }

    @Override
    public void start() {
        PowerOnReset.reset(bus, timing);
        shown = new GlassRows();
        startLine = 0;
        repairRegisters();
        show(false, 0);
        rewrite(0, GlassRows.ROWS);
    }

    @Override
    public void show(boolean on, double level) {
        plan.clear();
        if (on) {
            commands.on(contrast.register(level));
        } else {
            commands.off();
        }
        plan.send(bus);
    }

    @Override
    public boolean glows() {
        return true;
    }

    @Override
    public void send(Bitmap picture) {
        wanted.read(picture);
        int scroll = Ssd1322Planner.bestScroll(shown, wanted);
        int last = planWith(0, commands);
        int lastScrolled = scroll == 0 ? last : planWith(scroll, scrolling);
        boolean scrolls = scroll != 0 && scrolling.plan().cost(bus) < plan.cost(bus);
        (scrolls ? scrolling.plan() : plan).send(bus);
        window = scrolls ? lastScrolled : last;
        startLine = ramRow(scrolls ? scroll : 0);
        GlassRows spare = shown;
        shown = wanted;
        wanted = spare;
    }

    @Override
    public void repairRegisters() {
        plan.clear();
        commands.registers();
        commands.startLine(startLine);
        plan.send(bus);
        window = Window.NONE;
    }

    @Override
    public int ramRuns() {
        return GlassRows.ROWS;
    }

    /**
     * Rewrites whichever is on the glass of the rows {@code run} and {@code run + 64} of RAM. A run thus stays with its
     * row of RAM, and scrolling cannot carry a damaged row past the repair. It is over too soon to be worth
     * interrupting.
     */
    @Override
    public void repairRam(int run, BooleanSupplier urgent) {
        rewrite(Math.floorMod(run - startLine, GlassRows.ROWS), 1);
    }

    private void rewrite(int top, int rows) {
        plan.clear();
        window = write(shown, Window.of(0, top, GlassRows.COLUMNS, rows), 0, Window.NONE, commands);
        plan.send(bus);
    }

    /** Plans the frame and returns its last window. The start line moves last, so that no unwritten row ever shows. */
    private int planWith(int scroll, Ssd1322Commands into) {
        into.plan().clear();
        int last = window;
        int areas = planner.findWindows(shown, wanted, scroll);
        for (int i = 0; i < areas; i++) {
            last = write(wanted, planner.window(i), scroll, last, into);
        }
        if (scroll != 0) {
            into.startLine(ramRow(scroll));
        }
        return last;
    }

    /** Plans to write an area of a picture, and returns the last window. It takes two if it crosses the end of RAM. */
    private int write(GlassRows picture, int area, int scroll, int before, Ssd1322Commands into) {
        int last = before;
        for (int y = Window.top(area); y <= Window.lastRow(area); y++) {
            int row = ramRow(y + scroll);
            if (y == Window.top(area) || row == 0) {
                int rows = Math.min(Window.lastRow(area) + 1 - y, Ssd1322Commands.RAM_ROWS - row);
                int next = Window.of(Window.left(area), row, Window.width(area), rows);
                into.open(next, last);
                last = next;
            }
            for (int column = Window.left(area); column <= Window.lastColumn(area); column++) {
                into.write(picture.dots(column, y));
            }
        }
        return last;
    }

    /** Returns the row of RAM that is {@code y} rows below the top of the glass. */
    private int ramRow(int y) {
        return Math.floorMod(startLine + y, Ssd1322Commands.RAM_ROWS);
    }
}
