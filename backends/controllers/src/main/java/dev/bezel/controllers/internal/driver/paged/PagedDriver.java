package dev.bezel.controllers.internal.driver.paged;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.internal.driver.Driver;
import dev.bezel.controllers.internal.driver.PowerOnReset;
import dev.bezel.controllers.internal.driver.plan.DotColumns;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.StartLineSearch;
import dev.bezel.controllers.internal.glass.GlassLayout;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * Drives a chip whose RAM is divided into pages. A page is a band of eight rows, in which each byte is one column of
 * eight dots.
 *
 * <p>The start line register says which row of RAM is at the top, so changing it scrolls the picture. Each frame is
 * planned at the current start line and at the one that matches it best, and the cheaper plan is sent.
 */
public final class PagedDriver implements Driver {
    private static final int START_LINE = 0x40;
    private static final int RUN_BYTES = 32;
    private static final int POWER_STEP_NANOS = 50_000_000;

    /** 4 MHz suits all these chips. A Raspberry Pi's I2C runs at 100 kHz unless it is set otherwise. */
    private static final Map<Wait, Integer> SPI_WAITS = Map.of(
            Wait.POWER_ON, 10_000_000,
            Wait.RESET_PULSE, 1_000_000,
            Wait.RESET_RECOVERY, 5_000_000,
            Wait.SCK_CYCLE, 250,
            Wait.TRANSFER, 10_000);

    private static final int SCL_CYCLE_NANOS = 10_000;

    private final Bus bus;
    private final Timing timing;
    private final GlassLayout layout;
    private final PagedCommands commands;
    private final PagePlanner planner;
    private final long visible;
    private final long[] block = new long[Long.SIZE];
    private final long[] wanted;
    private final int pages;
    private final Candidate staying;
    private final Candidate scrolling;
    private final Plan plan = new Plan();

    private final long[] ram;
    private int startLine;
    private int addresses = PagePlanner.UNKNOWN;

    public PagedDriver(GlassLayout layout, PagedCommands commands, PagePlanner planner, Bus bus, Timing timing) {
        Size size = layout.size();
        this.bus = bus;
        this.timing = timing;
        this.layout = layout;
        this.commands = commands;
        this.planner = planner;
        this.visible = -1L >>> (Long.SIZE - size.height());
        this.wanted = new long[size.width()];
        this.ram = new long[size.width()];
        this.pages = (commands.scrolls() ? Long.SIZE : size.height()) / Byte.SIZE;
        this.staying = new Candidate();
        this.scrolling = new Candidate();
    }

    /** Returns the waits of a chip that works on these buses. */
    public static Timing timing(List<BusKind> buses) {
        Map<Wait, Integer> waits = new EnumMap<>(SPI_WAITS);
        if (buses.contains(BusKind.I2C)) {
            waits.put(Wait.SCL_CYCLE, SCL_CYCLE_NANOS);
        }
        return new Timing(waits);
    }

    @Override
    public void start() {
        PowerOnReset.reset(bus, timing);
        Arrays.fill(ram, 0);
        startLine = 0;
        send(commands.startUp());
        for (int[] step : commands.powerSteps()) {
            send(step);
            bus.settle(POWER_STEP_NANOS);
        }
        repairRegisters();
        for (int page = 0; page < pages; page++) {
            rewrite(page, 0, ram.length, () -> false);
        }
    }

    @Override
    public void show(boolean on, double contrast) {
        send(commands.show(on, contrast));
    }

    @Override
    public boolean glows() {
        return commands.glows();
    }

    @Override
    public void send(Bitmap picture) {
        Candidate best = cheapestFor(picture);
        best.words.send(bus);
        best.sent(best.words.size());
    }

    @Override
    public void send(Bitmap picture, BooleanSupplier urgent) {
        Candidate best = cheapestFor(picture);
        best.sent(best.words.send(bus, urgent));
    }

    private Candidate cheapestFor(Bitmap picture) {
        for (int left = 0; left < wanted.length; left += Long.SIZE) {
            DotColumns.read(picture, left, block);
            System.arraycopy(block, 0, wanted, left, Math.min(Long.SIZE, wanted.length - left));
        }
        int line = commands.scrolls() ? StartLineSearch.best(ram, startLine, wanted, visible) : startLine;
        staying.planAt(startLine);
        boolean scrolls = line != startLine && scrolling.planAt(line).words.cost(bus) < staying.words.cost(bus);
        return scrolls ? scrolling : staying;
    }

    @Override
    public void repairRegisters() {
        plan.clear();
        plan.addWords(commands.registers());
        if (commands.scrolls()) {
            plan.add(1, startLineCommand(startLine));
        }
        plan.send(bus);
        addresses = PagePlanner.UNKNOWN;
    }

    /** Repair covers all of RAM, because a row that is not on the glass now may scroll onto it. */
    @Override
    public int ramRuns() {
        return pages * runsPerPage();
    }

    @Override
    public void repairRam(int run, BooleanSupplier urgent) {
        int from = run % runsPerPage() * RUN_BYTES;
        rewrite(run / runsPerPage(), from, from + RUN_BYTES, urgent);
    }

    private int runsPerPage() {
        return (ram.length + RUN_BYTES - 1) / RUN_BYTES;
    }

    private void rewrite(int page, int from, int to, BooleanSupplier urgent) {
        staying.changes.repeat(ram, page, from, to);
        plan.clear();
        int after = planner.plan(PagePlanner.UNKNOWN, staying.changes, plan);
        addresses = plan.send(bus, urgent) == plan.size() ? after : PagePlanner.UNKNOWN;
    }

    private int startLineCommand(int line) {
        return START_LINE | ((line + layout.firstLine()) % Long.SIZE);
    }

    private void send(int[] words) {
        plan.clear();
        plan.addWords(words);
        plan.send(bus);
    }

    /** One way to send the wanted frame, and the state in which it leaves the chip. */
    private final class Candidate {
        final PageChanges changes = new PageChanges(ram.length, pages);
        final Plan words = new Plan();
        int line;
        int addressesAfter;

        /** The start line is sent first, so that it shares a transfer with the first seek. */
        Candidate planAt(int newLine) {
            line = newLine;
            changes.compare(ram, wanted, visible, line);
            words.clear();
            if (line != startLine) {
                words.add(1, startLineCommand(line));
            }
            addressesAfter = planner.plan(addresses, changes, words);
            return this;
        }

        /** Notes that the chip has taken the first {@code count} words, which always include the start line. */
        void sent(int count) {
            changes.applyTo(ram, words, count);
            startLine = line;
            addresses = count == words.size() ? addressesAfter : PagePlanner.UNKNOWN;
        }
    }
}
