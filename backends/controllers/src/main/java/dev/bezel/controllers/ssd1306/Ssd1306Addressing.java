package dev.bezel.controllers.ssd1306;

import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.PagedMatrix;
import java.util.List;
import java.util.Random;

/** How an emulated SSD1306's pointer moves on in each of its three addressing modes. */
final class Ssd1306Addressing {
    private static final int HORIZONTAL = 0;
    private static final int VERTICAL = 1;
    private static final int PAGE = 2;

    private final PagedMatrix matrix;
    private final ChipMonitor monitor;
    private int mode;
    private int left;
    private int right;
    private int top;
    private int bottom;

    Ssd1306Addressing(PagedMatrix matrix, ChipMonitor monitor) {
        this.matrix = matrix;
        this.monitor = monitor;
    }

    void reset() {
        mode = PAGE;
        left = 0;
        right = 127;
        top = 0;
        bottom = 7;
    }

    void scramble(Random random) {
        mode = random.nextInt(3);
        execute(new int[] {0x21, random.nextInt(128), random.nextInt(128)});
        execute(new int[] {0x22, random.nextInt(8), random.nextInt(8)});
    }

    /** Carries out 20, 21 or 22, and returns its meaning. */
    String execute(int[] command) {
        if (command[0] == 0x21) {
            left = command[1] & 0x7F;
            right = command[2] & 0x7F;
            matrix.moveTo(matrix.page(), left);
            return "set columns " + left + " to " + right;
        }
        if (command[0] == 0x22) {
            top = command[1] & 7;
            bottom = command[2] & 7;
            matrix.moveTo(top, matrix.column());
            return "set pages " + top + " to " + bottom;
        }
        if ((command[1] & 3) == 3) {
            monitor.broke(Rule.REGISTER_VALUE, "there is no addressing mode 3");
        }
        mode = Math.min(command[1] & 3, PAGE);
        return List.of("horizontal", "vertical", "page").get(mode) + " addressing";
    }

    /** Corrects the pointer, which the matrix has just stepped by one column. */
    void stepped() {
        int column = (matrix.column() - 1) & 0x7F;
        int page = matrix.page() & 7;
        int nextColumn = column == right ? left : (column + 1) & 0x7F;
        int nextPage = page == bottom ? top : (page + 1) & 7;
        switch (mode) {
            case HORIZONTAL -> matrix.moveTo(column == right ? nextPage : page, nextColumn);
            case VERTICAL -> matrix.moveTo(nextPage, page == bottom ? nextColumn : column);
            default -> matrix.moveTo(page, nextColumn);
        }
    }
}
