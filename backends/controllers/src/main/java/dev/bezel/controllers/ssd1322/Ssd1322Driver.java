package dev.bezel.controllers.ssd1322;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Rect;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.internal.driver.Driver;
import dev.bezel.controllers.internal.driver.PowerOnReset;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.GlassLayout;

/**
 * Drives an SSD1322. Each frame is planned as it lies and with the scroll that matches it best, and the cheaper plan is
 * sent.
 */
final class Ssd1322Driver implements Driver {
    private static final Rect UNKNOWN_WINDOW = new Rect(0, 0, 0, 0);

    private final ContrastRange contrast;
    private final Bus bus;
    private final Timing timing;
    private final Plan plan = new Plan();
    private final Ssd1322Commands commands;
    private final Ssd1322Planner planner;

    private GlassRows shown = new GlassRows();
    private GlassRows wanted = new GlassRows();
    private int startLine;

    /** The last window that was written. The chip's pointer is at its first byte again. */
    private Rect window = UNKNOWN_WINDOW;

    Ssd1322Driver(GlassLayout layout, ContrastRange contrast, Bus bus, Timing timing) {
        this.contrast = contrast;
        this.bus = bus;
        this.timing = timing;
        this.commands = new Ssd1322Commands(layout, plan);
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
        if (scroll != 0 && costWith(scroll) >= costWith(0)) {
            scroll = 0;
        }
        Rect last = planWith(scroll);
        plan.send(bus);
        window = last;
        startLine = ramRow(scroll);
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
        window = UNKNOWN_WINDOW;
    }

    @Override
    public int ramRuns() {
        return GlassRows.ROWS;
    }

    /**
     * Rewrites whichever is on the glass of the rows {@code run} and {@code run + 64} of RAM. A run thus stays with its
     * row of RAM, and scrolling cannot carry a damaged row past the repair.
     */
    @Override
    public void repairRam(int run) {
        rewrite(Math.floorMod(run - startLine, GlassRows.ROWS), 1);
    }

    private void rewrite(int top, int rows) {
        plan.clear();
        window = write(shown, new Rect(0, top, GlassRows.COLUMNS, rows), 0, UNKNOWN_WINDOW);
        plan.send(bus);
    }

    private long costWith(int scroll) {
        planWith(scroll);
        return plan.cost(bus);
    }

    /** Plans the frame and returns its last window. The start line moves last, so that no unwritten row ever shows. */
    private Rect planWith(int scroll) {
        plan.clear();
        Rect last = window;
        for (Rect area : planner.windows(shown, wanted, scroll)) {
            last = write(wanted, area, scroll, last);
        }
        if (scroll != 0) {
            commands.startLine(ramRow(scroll));
        }
        return last;
    }

    /** Plans to write an area of a picture, and returns the last window. It takes two if it crosses the end of RAM. */
    private Rect write(GlassRows picture, Rect area, int scroll, Rect before) {
        Rect last = before;
        for (int y = area.y(); y < area.bottom(); y++) {
            int row = ramRow(y + scroll);
            if (y == area.y() || row == 0) {
                Rect next = new Rect(
                        area.x(), row, area.width(), Math.min(area.bottom() - y, Ssd1322Commands.RAM_ROWS - row));
                commands.open(next, last);
                last = next;
            }
            for (int column = area.x(); column < area.right(); column++) {
                commands.write(picture.dots(column, y));
            }
        }
        return last;
    }

    /** Returns the row of RAM that is {@code y} rows below the top of the glass. */
    private int ramRow(int y) {
        return Math.floorMod(startLine + y, Ssd1322Commands.RAM_ROWS);
    }
}
