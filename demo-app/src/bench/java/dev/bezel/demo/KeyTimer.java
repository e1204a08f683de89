package dev.bezel.demo;

import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Display;
import dev.bezel.display.ForwardingDisplay;
import dev.bezel.time.TimeSource;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A simulated clock that presses a key at an exact time, also in the middle of a wait, and times it to the end of its
 * frame. The processor time that the thread spends on the app, the layout and painting passes on this clock too.
 */
final class KeyTimer implements TimeSource {
    final List<Sample> samples = new ArrayList<>();
    /** The bus time of the longest frame, whether for a key or not. */
    long longestFrame;

    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private long now;
    private long chargedUpTo = threads.getCurrentThreadCpuTime();
    private long keyAt = Long.MAX_VALUE;
    private Runnable key = () -> {};
    private boolean pressed;
    private long behindRepair;

    /** In nanoseconds: from the key to the last byte, its own frame's bus time, and its wait for a slice of repair. */
    record Sample(long total, long frame, long behindRepair) {}

    void pressAfter(long delayNanos, Runnable press) {
        if (keyAt != Long.MAX_VALUE) {
            throw new IllegalStateException("The last key got no frame");
        }
        keyAt = now + delayNanos;
        key = press;
        behindRepair = 0;
    }

    @Override
    public long nanos() {
        return now;
    }

    @Override
    public void waitUntil(long deadline) {
        now = Math.max(now, deadline);
        if (!pressed && now >= keyAt) {
            pressed = true;
            key.run();
        }
    }

    /** A key ends the sleep. */
    @Override
    public void idleUntil(long deadline) {
        waitUntil(pressed ? deadline : Math.min(deadline, keyAt));
    }

    Display timing(Display display) {
        return new ForwardingDisplay(display) {
            @Override
            public void flush(Bitmap picture) {
                boolean showsKey = pressed;
                waitUntil(now + threads.getCurrentThreadCpuTime() - chargedUpTo);
                long start = now;
                super.flush(picture);
                chargedUpTo = threads.getCurrentThreadCpuTime();
                longestFrame = Math.max(longestFrame, now - start);
                if (showsKey) {
                    samples.add(new Sample(now - keyAt, now - start, behindRepair));
                    keyAt = Long.MAX_VALUE;
                    pressed = false;
                }
            }

            @Override
            public Optional<Duration> repair() {
                long start = now;
                long used = threads.getCurrentThreadCpuTime();
                Optional<Duration> spacing = super.repair();
                chargedUpTo += threads.getCurrentThreadCpuTime() - used;
                behindRepair += pressed ? now - Math.max(start, keyAt) : 0;
                return spacing;
            }
        };
    }
}
