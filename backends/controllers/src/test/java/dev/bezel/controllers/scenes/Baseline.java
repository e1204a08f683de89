package dev.bezel.controllers.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Wait;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The two usual ways to update a graphic chip: all of it, or the 8x8 tiles that changed. Each sends the least that its
 * way allows, with one address for each run of neighbours, through the same bus and emulator as the driver.
 */
public final class Baseline {
    private final Panel panel;
    private final TestModule module;
    private final Bus bus;
    private final String chip;
    private boolean modeSet;

    private Baseline(Panel panel, BusKind kind) {
        this.panel = panel;
        this.chip = panel.controller().name();
        this.module = new TestModule(panel, kind);
        this.bus = module.writingBus();
        panel.open(bus).flush(module.text()); // Start-up is the driver's.
    }

    /** Returns the microseconds that Bezel's driver holds the bus for all frames after the first. */
    public static long planned(Panel panel, BusKind kind, List<Bitmap> frames) {
        TestModule module = new TestModule(panel, kind);
        return micros(module, frames, (before, frame) -> module.send(frame));
    }

    public static long fullRedraw(Panel panel, BusKind kind, List<Bitmap> frames) {
        Baseline baseline = new Baseline(panel, kind);
        return micros(baseline.module, frames, (before, frame) -> baseline.send(null, frame));
    }

    public static long changedTiles(Panel panel, BusKind kind, List<Bitmap> frames) {
        Baseline baseline = new Baseline(panel, kind);
        return micros(baseline.module, frames, baseline::send);
    }

    private static long micros(TestModule module, List<Bitmap> frames, BiConsumer<Bitmap, Bitmap> update) {
        update.accept(module.text(), frames.get(0));
        long start = module.time.nanos();
        for (int i = 1; i < frames.size(); i++) {
            update.accept(frames.get(i - 1), frames.get(i));
            assertThat(module.emulator.glass()).isEqualTo(frames.get(i));
        }
        assertThat(module.emulator.log().brokenRules()).isEmpty();
        return (module.time.nanos() - start) / 1000;
    }

    /** With no picture {@code before}, everything has changed. */
    private void send(Bitmap before, Bitmap frame) {
        switch (chip) {
            case "T6963C" -> sendRaster(before, frame);
            case "ST7920" -> sendFolded(before, frame);
            case "SSD1322" -> sendGreys(before, frame);
            default -> sendPages(before, frame);
        }
        bus.settle(0);
    }

    private void sendPages(Bitmap before, Bitmap frame) {
        int width = frame.width();
        boolean oneRun = before == null && List.of("SSD1306", "PCD8544").contains(chip);
        if (chip.equals("SSD1306") && !modeSet) {
            commands(0x20, 0, 0x21, 0, 127, 0x22, 0, frame.height() / 8 - 1, 0x20, oneRun ? 0 : 2);
        }
        modeSet = true;
        int offset = chip.equals("SH1106") ? 2 : 0;
        for (int page = 0; page < frame.height() / 8; page++) {
            int top = 8 * page;
            boolean pageSet = false;
            for (int[] run : runs(width, x -> changed(before, frame, x / 8 * 8, top, 8))) {
                if (!pageSet && (!oneRun || (page == 0 && chip.equals("PCD8544")))) {
                    commands((chip.equals("PCD8544") ? 0x40 : 0xB0) | page);
                }
                pageSet = true;
                seekColumn(run[0] + offset, oneRun, page);
                IntStream.range(run[0], run[1])
                        .forEach(x -> write(
                                true,
                                IntStream.range(0, 8)
                                        .map(bit -> frame.get(x, top + bit) ? 1 << bit : 0)
                                        .sum()));
            }
        }
    }

    private void seekColumn(int column, boolean oneRun, int page) {
        if (chip.equals("PCD8544") && (!oneRun || page == 0)) {
            commands(0x80 | column);
        } else if (!oneRun) {
            commands(0x10 | column >> 4, column & 0x0F);
        }
    }

    private void sendFolded(Bitmap before, Bitmap frame) {
        for (int y = 0; y < 32; y++) {
            int row = y;
            for (int[] run :
                    runs(16, word -> changed(before, frame, word % 8 * 16, (row + word / 8 * 32) / 8 * 8, 16))) {
                commands(0x80 | row, 0x80 | run[0]);
                IntStream.range(2 * run[0], 2 * run[1])
                        .forEach(at -> write(true, byteAt(frame, at % 16, row + at / 16 * 32)));
            }
        }
    }

    /** A full redraw is one window. Tiles take one for each run, and the rows are set once for each row of tiles. */
    private void sendGreys(Bitmap before, Bitmap frame) {
        int height = before == null ? frame.height() : 8;
        for (int y = 0; y < frame.height(); y += height) {
            int top = y;
            List<int[]> runs = runs(frame.width() / 8, tile -> changed(before, frame, 8 * tile, top, 8));
            if (!runs.isEmpty()) {
                range(0x75, top, top + height - 1);
            }
            for (int[] run : runs) {
                range(0x15, 28 + 2 * run[0], 28 + 2 * run[1] - 1);
                commands(0x5C);
                for (int row = top; row < top + height; row++) {
                    for (int x = 8 * run[0]; x < 8 * run[1]; x += 2) {
                        write(true, (frame.get(x, row) ? 0xF0 : 0) | (frame.get(x + 1, row) ? 0x0F : 0));
                    }
                }
            }
        }
    }

    private void range(int command, int first, int last) {
        commands(command);
        write(true, first);
        write(true, last);
    }

    /** Here RS is high for commands. */
    private void sendRaster(Bitmap before, Bitmap frame) {
        int across = frame.width() / 8;
        if (!modeSet) {
            raster(0x42, 0);
        }
        Bitmap known = modeSet ? before : null;
        modeSet = true;
        for (int[] run :
                runs(across * frame.height(), at -> changed(known, frame, at % across * 8, at / across / 8 * 8, 8))) {
            raster(0x24, run[0]);
            if (run[1] - run[0] > 1) {
                write(true, 0xB0);
            }
            IntStream.range(run[0], run[1]).forEach(at -> write(false, byteAt(frame, at % across, at / across)));
            write(true, run[1] - run[0] > 1 ? 0xB2 : 0xC0);
        }
    }

    private void raster(int command, int argument) {
        commands(argument & 0xFF, argument >> 8);
        write(true, command);
    }

    private void commands(int... values) {
        Arrays.stream(values).forEach(value -> write(false, value));
    }

    private void write(boolean rs, int value) {
        bus.write(1, rs, value, panel.timing().nanos(Wait.DATA));
    }

    private static int byteAt(Bitmap frame, int column, int y) {
        return Integer.reverse((int) frame.dots(8 * column, y, 8)) >>> 24;
    }

    private static boolean changed(Bitmap before, Bitmap frame, int left, int top, int width) {
        int dots = Math.min(width, frame.width() - left);
        return before == null
                || IntStream.range(top, top + 8).anyMatch(y -> before.dots(left, y, dots) != frame.dots(left, y, dots));
    }

    /** Returns the start and the end of each run of chosen positions. */
    private static List<int[]> runs(int length, IntPredicate chosen) {
        BitSet set = new BitSet();
        IntStream.range(0, length).filter(chosen).forEach(set::set);
        List<int[]> runs = new ArrayList<>();
        for (int start = set.nextSetBit(0); start >= 0; start = set.nextSetBit(set.nextClearBit(start))) {
            runs.add(new int[] {start, set.nextClearBit(start)});
        }
        return runs;
    }
}
