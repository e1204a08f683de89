package dev.bezel.controllers.internal.driver.plan;

/** The writes of a {@link Sweep}, kept for a planner to go through in a loop. It is refilled for each sweep. */
public final class SweepSteps {
    private final int[] positions;
    private final boolean[] seeks;
    private int count;
    private boolean seeking;

    private final Sweep.Steps recorder = new Sweep.Steps() {
        @Override
        public void seek(int position) {
            seeking = true;
        }

        @Override
        public void write(int position) {
            seeks[count] = seeking;
            positions[count++] = position;
            seeking = false;
        }
    };

    /** Makes room for a RAM of {@code length} positions, none of which a sweep writes twice. */
    public SweepSteps(int length) {
        this.positions = new int[length];
        this.seeks = new boolean[length];
    }

    /** Runs a sweep, and returns the number of its writes. */
    public int take(Sweep sweep, PositionSet needed, int counter) {
        count = 0;
        sweep.run(needed, counter, recorder);
        return count;
    }

    public int position(int write) {
        return positions[write];
    }

    public boolean seeksBefore(int write) {
        return seeks[write];
    }
}
