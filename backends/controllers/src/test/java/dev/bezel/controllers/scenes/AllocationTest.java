package dev.bezel.controllers.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.RandomFrames;
import dev.bezel.display.Display;
import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AllocationTest {
    private static final int FRAMES = 60;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "wg12864a",
                "wg24064b",
                "t6963c-240x64",
                "st7920-128x64",
                "st7565-128x64",
                "ssd1306-128x64",
                "ssd1309-128x64",
                "ssd1322-256x64",
                "sh1106-128x64",
                "pcd8544-84x48"
            })
    void planningAllocatesNothingOnceThePlansHaveGrown(String name) throws ReflectiveOperationException {
        Panel panel = Panels.named(name);
        Display display = InstantBus.drive(panel);
        Bitmap[] frames = Stream.generate(new RandomFrames(panel.geometry(), 1)::next)
                .limit(FRAMES)
                .toArray(Bitmap[]::new);
        // By reflection, since this module does not read those of the management classes.
        Object threads = Class.forName("java.lang.management.ManagementFactory")
                .getMethod("getThreadMXBean")
                .invoke(null);
        Method allocated = Class.forName("com.sun.management.ThreadMXBean").getMethod("getCurrentThreadAllocatedBytes");

        long least = Long.MAX_VALUE;
        for (int round = 0; round < 3; round++) {
            long before = (Long) allocated.invoke(threads);
            for (Bitmap frame : frames) {
                display.flush(frame);
            }
            least = Math.min(least, (Long) allocated.invoke(threads) - before);
        }

        assertThat(least)
                .as("bytes; the reflection takes a few, and any object at least 16")
                .isLessThan(FRAMES * 8L);
    }
}
