package dev.bezel.controllers.scenes;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Rect;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.RandomFrames;
import dev.bezel.text.CharacterRom;
import dev.bezel.text.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The simple planner that sets the budget. It only works out a price, so that any scene can be given a budget. It skips
 * unchanged bytes, rewrites a gap when that is cheaper than setting an address, and takes the cheapest start line or
 * start address for each frame without looking ahead.
 */
final class BudgetPlanner {
    private BudgetPlanner() {}

    static long price(Panel panel, List<Bitmap> frames) {
        return switch (panel.controller().name()) {
            case "HD44780" -> new Characters().price(frames);
            case "KS0108" -> ks0108(frames, 0) + ks0108(frames, 64);
            default -> lc7981(frames);
        };
    }

    private static long ks0108(List<Bitmap> frames, int left) {
        long total = 0;
        int[] ram = pages(frames.get(0), left, 0);
        int[] registers = {-1, -1, 0}; // Page, column and start line.
        for (Bitmap frame : frames.subList(1, frames.size())) {
            long best = Long.MAX_VALUE;
            int[] bestRegisters = registers;
            for (int shift = 0; shift < 64; shift++) {
                int[] after = {registers[0], registers[1], (registers[2] + shift) % 64};
                long price = (shift == 0 ? 0 : 13) + ks0108Writes(ram, pages(frame, left, after[2]), after);
                bestRegisters = price < best ? after : bestRegisters;
                best = Math.min(best, price);
            }
            total += best;
            registers = bestRegisters;
            ram = pages(frame, left, registers[2]);
        }
        return total;
    }

    private static long ks0108Writes(int[] ram, int[] wanted, int[] registers) {
        long price = 0;
        for (int i = 0; i < ram.length; i++) {
            if (ram[i] != wanted[i]) {
                price += 13 * (1 + (registers[0] == i / 64 ? 0 : 1) + (registers[1] == i % 64 ? 0 : 1));
                registers[0] = i / 64;
                registers[1] = i % 64 + 1;
            }
        }
        return price;
    }

    private static int[] pages(Bitmap frame, int left, int startLine) {
        int[] ram = new int[512];
        for (int y = 0; y < 64; y++) {
            int row = (y + startLine) % 64;
            for (long dots = frame.dots(left, y, 64); dots != 0; dots &= dots - 1) {
                ram[row / 8 * 64 + Long.numberOfTrailingZeros(dots)] |= 1 << row % 8;
            }
        }
        return ram;
    }

    private static long lc7981(List<Bitmap> frames) {
        long total = 0;
        int start = (8192 - 1920) / 2;
        int[] moves = IntStream.concat(
                        IntStream.of(0, 1, -1), IntStream.rangeClosed(-63, 63).map(rows -> 30 * rows))
                .toArray();
        for (int i = 1; i < frames.size(); i++) {
            int[] shown = bytes(frames.get(i - 1));
            int[] wanted = bytes(frames.get(i));
            long best = Long.MAX_VALUE;
            int from = start;
            for (int move : moves) {
                long price = (move == 0 ? 0 : 64) + lc7981Writes(shown, wanted, move);
                if (price < best && from + move >= 0 && from + move + 1920 <= 8192) {
                    best = price;
                    start = from + move;
                }
            }
            total += best;
        }
        return total;
    }

    private static long lc7981Writes(int[] shown, int[] wanted, int move) {
        long price = 0;
        int cursor = -100;
        for (int i = 0; i < wanted.length; i++) {
            if (i + move < 0 || i + move >= shown.length || shown[i + move] != wanted[i]) {
                price += 31 + Math.min(65, 31 * (i - cursor));
                cursor = i + 1;
            }
        }
        return price;
    }

    private static int[] bytes(Bitmap frame) {
        return IntStream.range(0, 1920)
                .map(i -> (int) frame.dots(i % 30 * 8, i / 30, 8))
                .toArray();
    }

    /** A 20x4 in address order, which uploads a whole glyph whenever it is not among the last eight used. */
    private static final class Characters {

        private final List<Bitmap> loaded = new ArrayList<>();
        private int counter;

        private static boolean isInRom(Bitmap cell) {
            return Font.of(CharacterRom.ST7066_0A)
                    .recognize(cell)
                    .filter(text -> CharacterRom.ST7066_0A.codeOf(text).isPresent())
                    .isPresent();
        }

        long price(List<Bitmap> frames) {
            frame(new Bitmap(100, 32), frames.get(0));
            return IntStream.range(1, frames.size())
                    .mapToLong(i -> frame(frames.get(i - 1), frames.get(i)))
                    .sum();
        }

        private long frame(Bitmap before, Bitmap after) {
            long price = 0;
            List<Integer> changed = IntStream.range(0, 80)
                    .filter(i -> !cell(before, i).equals(cell(after, i)))
                    .boxed()
                    .toList();
            for (int position : changed) {
                Bitmap glyph = cell(after, position);
                if (!isInRom(glyph)) {
                    if (!loaded.remove(glyph)) {
                        price += 56 + 8 * 62;
                        counter = -1;
                    }
                    loaded.add(0, glyph);
                    loaded.subList(Math.min(8, loaded.size()), loaded.size()).clear();
                }
            }
            for (int position : changed) {
                price += 62 + (position == counter ? 0 : 56);
                counter = (position + 1) % 80;
            }
            return price;
        }

        private static Bitmap cell(Bitmap frame, int position) {
            int row = List.of(0, 2, 1, 3).get(position / 20);
            return RandomFrames.cut(frame, new Rect(position % 20 * 5, row * 8, 5, 8));
        }
    }
}
