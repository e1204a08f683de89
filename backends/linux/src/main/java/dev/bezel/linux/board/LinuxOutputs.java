package dev.bezel.linux.board;

import dev.bezel.controllers.internal.board.OutputLines;
import dev.bezel.linux.kernel.GpioAbi;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Outputs on one chip or several. Each operation is one system call for each chip that it concerns. */
record LinuxOutputs(List<OnChip> chips) implements OutputLines {
    @Override
    public boolean setsAtOnce() {
        return true;
    }

    @Override
    public void set(int lines, int levels) {
        for (OnChip chip : chips) {
            chip.set(chip.own(lines), chip.own(levels));
        }
    }

    @Override
    public void release(int lines) {
        chips.forEach(chip -> chip.release(chip.own(lines)));
    }

    @Override
    public int get(int lines) {
        return chips.stream().mapToInt(chip -> chip.get(chip.own(lines))).sum();
    }

    /** The lines of one request. Its masks count those lines only. */
    static final class OnChip {
        private final LineRequest request;

        /** For each of the request's lines, its index among all the outputs. */
        private final int[] indexes;

        private int levels;
        private int released;

        OnChip(LineRequest request, int[] indexes) {
            this.request = request;
            this.indexes = indexes;
            this.levels = request.requested().levels();
        }

        int own(int all) {
            int own = 0;
            for (int line = 0; line < indexes.length; line++) {
                own |= (all >> indexes[line] & 1) << line;
            }
            return own;
        }

        void set(int lines, int wanted) {
            levels = (levels & ~lines) | (wanted & lines);
            if ((lines & released) != 0) {
                turn(released & ~lines);
            } else if (lines != 0) {
                request.set(lines, wanted);
            }
        }

        void release(int lines) {
            if ((lines & ~released) != 0) {
                turn(released | lines);
            }
        }

        /** Returns the levels at the lines' places among all the outputs. */
        int get(int lines) {
            int read = lines == 0 ? 0 : request.get(lines);
            return IntStream.range(0, indexes.length)
                    .map(line -> (read >> line & 1) << indexes[line])
                    .sum();
        }

        /** The kernel takes a set-up only for the whole request, so the other lines are given their levels again. */
        private void turn(int inputs) {
            List<Integer> flags = new ArrayList<>(request.requested().flags());
            for (int line = 0; line < flags.size(); line++) {
                if ((inputs >> line & 1) != 0) {
                    flags.set(line, (flags.get(line) & ~GpioAbi.FLAG_OUTPUT) | GpioAbi.FLAG_INPUT);
                }
            }
            int before = released;
            released = before | inputs; // If the call fails halfway, any of these may be an input.
            request.configure(new LineConfig(flags, levels));
            released = inputs;
        }
    }
}
