package dev.bezel.controllers.internal.driver;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.display.Backlight;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link Display} of a {@link Driver}. After a failure the state of the chips is unknown, so the next flush
 * initializes them again.
 *
 * <p>Electrical noise can corrupt a chip, so repair rewrites it in the background, one short slice at a time. One round
 * rewrites all of the RAM once, and the registers several times in between. After a fault, the registers are right at
 * their next turn, and the picture one whole round after that. The slices are spaced as widely as that allows.
 */
public final class DriverDisplay implements Display {
    /** From a fault until the picture is right. The promise is 10 seconds, and the rest is room for a late slice. */
    private static final Duration RECOVERY = Duration.ofMillis(9500);
    /** A blank glass has nothing to mend in a hurry, but a fault that turned it on must not last. */
    private static final Optional<Duration> SPACING_ASLEEP = Optional.of(Duration.ofSeconds(8));

    private static final int FEWEST_REGISTER_SLICES = 4;
    private static final int RUNS_PER_REGISTER_SLICE = 5;

    /** Winstar's data sheets give 150 or 200 ms as typical for their STN glass, at room temperature. */
    private static final Duration LIQUID_CRYSTAL = Duration.ofMillis(150);

    private final Geometry geometry;
    private final Size size;
    private final Bus bus;
    private final Driver driver;
    private final int registerSlices;
    private final int slices;
    private final Optional<Duration> spacing;
    private BooleanSupplier urgent = () -> false;
    private @Nullable BooleanSupplier flushYieldsTo;
    private boolean known;
    private int slice;
    private double lightLevel = 1;
    private int contrast = USUAL_CONTRAST;
    private boolean asleep;

    public DriverDisplay(Geometry geometry, Bus bus, Driver driver) {
        this.geometry = geometry;
        this.size = geometry.size();
        this.bus = bus;
        this.driver = driver;
        this.registerSlices = Math.max(FEWEST_REGISTER_SLICES, driver.ramRuns() / RUNS_PER_REGISTER_SLICE);
        this.slices = driver.ramRuns() + registerSlices;
        int registerGap = (slices + registerSlices - 1) / registerSlices;
        this.spacing = Optional.of(RECOVERY.dividedBy((long) registerGap + slices));
    }

    /** Refuses a picture that does not have a display's size. */
    public static void requireSize(Bitmap picture, Size size) {
        if (!picture.size().equals(size)) {
            throw new IllegalArgumentException("The picture is " + picture.size() + " dots but the display is " + size
                    + ". Draw on a new Bitmap(display.geometry().size())");
        }
    }

    @Override
    public Geometry geometry() {
        return geometry;
    }

    @Override
    public boolean hasLightInk() {
        return driver.glows();
    }

    @Override
    public Duration responseTime() {
        return driver.glows() ? Duration.ZERO : LIQUID_CRYSTAL;
    }

    @Override
    public void flush(Bitmap picture) {
        BooleanSupplier yieldsTo = flushYieldsTo;
        flushYieldsTo = null;
        requireSize(picture, size);
        boolean started = known;
        known = false;
        if (!started) {
            driver.start();
            show();
        }
        if (yieldsTo == null) {
            driver.send(picture);
        } else {
            driver.send(picture, yieldsTo);
        }
        known = true;
    }

    @Override
    public void interruptNextFlushWhen(BooleanSupplier condition) {
        flushYieldsTo = condition;
    }

    @Override
    public void light(Backlight backlight) {
        boolean started = known;
        known = false;
        bus.light(backlight);
        known = started;
        if (driver.glows() && backlight.level() != lightLevel) {
            lightLevel = backlight.level();
            showIfStarted();
        }
    }

    @Override
    public void contrast(int percent) {
        if (Operands.inRange("The contrast", percent, 0, 100) != contrast) {
            contrast = percent;
            showIfStarted();
        }
    }

    @Override
    public void sleep(boolean sleeping) {
        if (sleeping != asleep) {
            asleep = sleeping;
            showIfStarted();
        }
    }

    @Override
    public Optional<Duration> repair() {
        driver.expectRepairs();
        boolean finished = true;
        if (known) {
            known = false;
            bus.leisurely(!asleep); // Asleep, it is the number of wake-ups that counts.
            try {
                finished = repairSlice();
            } finally {
                bus.leisurely(false);
            }
            known = true;
            slice = finished ? (slice + 1) % slices : slice;
        }
        return !finished ? Optional.of(Duration.ZERO) : asleep ? SPACING_ASLEEP : spacing;
    }

    @Override
    public void interruptRepairWhen(BooleanSupplier condition) {
        urgent = condition;
    }

    /** Tells whether the slice was finished. The registers' slices are spread evenly over a round, and begin it. */
    private boolean repairSlice() {
        if (slice * registerSlices % slices < registerSlices) {
            bus.refresh();
            if (urgent.getAsBoolean()) {
                return false;
            }
            driver.repairRegisters(urgent);
            show();
        } else {
            int registerSlicesSoFar = slice * registerSlices / slices + 1;
            driver.repairRam(slice - registerSlicesSoFar, urgent);
        }
        return !urgent.getAsBoolean();
    }

    private void showIfStarted() {
        if (known) {
            known = false;
            show();
            known = true;
        }
    }

    private void show() {
        driver.show(!asleep && lightLevel > 0, contrast / 100.0 * lightLevel);
    }
}
