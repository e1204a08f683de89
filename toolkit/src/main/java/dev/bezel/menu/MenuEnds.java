package dev.bezel.menu;

import dev.bezel.input.KeyEvent;

/** Moves a menu's focus, also past its first and its last row: to the Back row, or round to the other end. */
final class MenuEnds {
    private final RowFocus rows;
    private boolean wraps;
    private boolean onBackRow;

    MenuEnds(RowFocus rows) {
        this.rows = rows;
    }

    void join() {
        wraps = true;
    }

    boolean isOnBackRow() {
        return onBackRow;
    }

    boolean areJoined() {
        return wraps;
    }

    void setOnBackRow(boolean on) {
        onBackRow = on;
    }

    void leaveBackRow() {
        onBackRow = false;
    }

    /** Moves the focus for up or down, and tells whether it could. */
    boolean move(KeyEvent event, boolean hasBackRow) {
        if (onBackRow && event.move() > 0) {
            onBackRow = false;
            return true;
        }
        return (!onBackRow && rows.move(event)) || passEnd(event, hasBackRow);
    }

    /** Only a tap goes past the first or the last row, so that a held key comes to rest there. */
    private boolean passEnd(KeyEvent event, boolean hasBackRow) {
        boolean up = event.move() < 0;
        boolean toBackRow = !onBackRow && hasBackRow && (up || wraps);
        if (!event.burst().isZero() || !(toBackRow || wraps)) {
            return false;
        }
        onBackRow = toBackRow;
        if (up && !toBackRow) {
            rows.toBottom();
        } else {
            rows.toTop();
        }
        return true;
    }
}
