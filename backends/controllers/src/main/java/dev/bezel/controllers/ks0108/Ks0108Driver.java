package dev.bezel.controllers.ks0108;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.plan.Driver;
import dev.bezel.controllers.plan.Plan;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Drives the chips of a KS0108 module. */
final class Ks0108Driver implements Driver {
    private final Ks0108Instructions instructions;
    private final Ks0108Planner planner;
    private final Ks0108Shadow[] known;
    private final boolean sharesWrites;
    private final Plan plan = new Plan();

    Ks0108Driver(Ks0108 module, Bus bus, Timing timing) {
        this.instructions = new Ks0108Instructions(bus, timing);
        this.planner = new Ks0108Planner(module, bus, timing);
        this.known = Stream.generate(Ks0108Shadow::new)
                .limit(module.selects().chipCount())
                .toArray(Ks0108Shadow[]::new);
        this.sharesWrites = module.sharesWrites();
    }

    /** Sets all that reset does as well, since its pin need not be wired. */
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
    public void send(Bitmap picture) {
        planner.plan(known, picture, plan);
        for (int i = 0; i < plan.size(); i++) {
            instructions.send(plan.chips(i), plan.word(i));
            for (int chips = plan.chips(i); chips != 0; chips &= chips - 1) {
                known[Integer.numberOfTrailingZeros(chips)].apply(plan.word(i));
            }
        }
        instructions.finish();
    }

    private void blank(int... chips) {
        instructions.select(chips);
        instructions.display(false);
        instructions.setStartLine(0);
        for (int page = 0; page < Ks0108.PAGES; page++) {
            instructions.setPage(page);
            instructions.setColumn(0);
            for (int column = 0; column < Ks0108.SIDE; column++) {
                instructions.writeData(0);
            }
        }
        instructions.display(true);
    }
}
