package dev.bezel.controllers.ks0108;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.internal.driver.Driver;
import dev.bezel.controllers.internal.driver.plan.Plan;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Drives the chips of a KS0108 module. */
final class Ks0108Driver implements Driver {
    private static final int RUN_BYTES = 32;
    private static final int RUNS_PER_PAGE = Ks0108Ram.SIDE / RUN_BYTES;

    private final Ks0108Instructions instructions;
    private final Ks0108Planner planner;
    private final Ks0108Shadow[] known;
    private final boolean sharesWrites;
    private final Plan plan = new Plan();

    Ks0108Driver(int chipCount, boolean sharesWrites, Bus bus, Timing timing) {
        this.instructions = new Ks0108Instructions(bus, timing);
        this.planner = new Ks0108Planner(chipCount, sharesWrites, bus, timing);
        this.known = Stream.generate(Ks0108Shadow::new).limit(chipCount).toArray(Ks0108Shadow[]::new);
        this.sharesWrites = sharesWrites;
    }

    /** Also sets by instruction everything that a reset would set, because the reset pin need not be wired. */
    @Override
    public void start() {
        instructions.reset();
        if (sharesWrites) {
            blank(IntStream.range(0, known.length).toArray());
        } else {
            IntStream.range(0, known.length).forEach(this::blank);
        }
        Arrays.setAll(known, chip -> new Ks0108Shadow());
    }

    @Override
    public void show(boolean on, double contrast) {
        for (int chip = 0; chip < known.length; chip++) {
            instructions.select(chip);
            instructions.display(on);
        }
        instructions.finish();
    }

    @Override
    public void send(Bitmap picture) {
        planner.plan(known, picture, plan);
        for (int i = 0; i < plan.size(); i++) {
            send(plan.chips(i), plan.word(i));
        }
        instructions.finish();
    }

    @Override
    public void repairRegisters() {
        for (int chip = 0; chip < known.length; chip++) {
            instructions.select(chip);
            instructions.setStartLine(known[chip].startLine());

            send(1 << chip, Ks0108Instructions.PAGE | known[chip].page());
            send(1 << chip, Ks0108Instructions.COLUMN);
        }
        instructions.finish();
    }

    @Override
    public int ramRuns() {
        return known.length * Ks0108Ram.PAGES * RUNS_PER_PAGE;
    }

    @Override
    public void repairRam(int run, BooleanSupplier urgent) {
        int chip = run / RUNS_PER_PAGE / Ks0108Ram.PAGES;
        int page = run / RUNS_PER_PAGE % Ks0108Ram.PAGES;
        int first = run % RUNS_PER_PAGE * RUN_BYTES;
        send(1 << chip, Ks0108Instructions.PAGE | page);
        send(1 << chip, Ks0108Instructions.COLUMN | first);
        for (int x = first; x < first + RUN_BYTES && !urgent.getAsBoolean(); x++) {
            send(1 << chip, Ks0108Instructions.DATA | ((int) (known[chip].dots(x) >>> (Byte.SIZE * page)) & 0xFF));
        }
        instructions.finish();
    }

    private void send(int chips, int word) {
        instructions.send(chips, word);
        for (int rest = chips; rest != 0; rest &= rest - 1) {
            known[Integer.numberOfTrailingZeros(rest)].apply(word);
        }
    }

    private void blank(int... chips) {
        instructions.select(chips);
        instructions.display(false);
        instructions.setStartLine(0);
        for (int page = 0; page < Ks0108Ram.PAGES; page++) {
            instructions.setPage(page);
            instructions.setColumn(0);
            for (int column = 0; column < Ks0108Ram.SIDE; column++) {
                instructions.writeData(0);
            }
        }
    }
}
