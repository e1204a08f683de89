package dev.bezel.controllers.internal.driver;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.display.Backlight;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import java.time.Duration;
import java.util.Optional;

/**
 * Makes a {@link Display} of a {@link Driver}. After a failure the state of the chips is unknown, so the next flush
 * initializes them again.
 *
 * <p>Electrical noise can corrupt a chip, so repair rewrites it in the background, one short slice at a time. One cycle
 * rewrites all of the RAM once and the registers four times. After a fault, the registers are therefore right within a
 * quarter of a cycle, and the picture one whole cycle after that. This adds up to less than 9 seconds. The goal is 10,
 * and the rest is room for a caller that spaces slow slices further apart.
 */
public final class DriverDisplay implements Display {
    private static final Duration CYCLE = Duration.ofSeconds(7);
    private static final int REGISTER_SLICES = 4;

    /** Winstar's data sheets give 150 or 200 ms as typical for their STN glass, at room temperature. */
    private static final Duration LIQUID_CRYSTAL = Duration.ofMillis(150);

    private final Geometry geometry;
    private final Size size;
    private final Bus bus;
    private final Driver driver;
    private final int runsPerGroup;
    private final Optional<Duration> spacing;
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
        this.runsPerGroup = (driver.ramRuns() + REGISTER_SLICES - 1) / REGISTER_SLICES;
        this.spacing = Optional.of(CYCLE.dividedBy(REGISTER_SLICES * (1L + runsPerGroup)));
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
        requireSize(picture, size);
        boolean started = known;
        known = false;
        if (!started) {
            driver.start();
            show();
        }
        driver.send(picture);
        known = true;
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
        if (known) {
            known = false;
            bus.leisurely(true);
            try {
                repairSlice();
            } finally {
                bus.leisurely(false);
            }
            known = true;
        }
        return spacing;
    }

    private void repairSlice() {
        int group = slice / (1 + runsPerGroup);
        int inGroup = slice % (1 + runsPerGroup);
        slice = (slice + 1) % (REGISTER_SLICES * (1 + runsPerGroup));
        int run = group * runsPerGroup + inGroup - 1;
        if (inGroup == 0) {
            bus.refresh();
            driver.repairRegisters();
            show();
        } else if (run < driver.ramRuns()) {
            driver.repairRam(run);
        }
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
