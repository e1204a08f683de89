package dev.bezel.controllers.internal.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.Design;
import dev.bezel.Widgets;
import dev.bezel.bench.Bench;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.display.Display;
import dev.bezel.time.TimeSource;
import dev.bezel.time.VirtualTime;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmulatedPanelTest {
    /** A real clock on a busy machine: every look at it finds it later. */
    private static final class Jittery implements TimeSource {
        private final VirtualTime time = new VirtualTime();

        @Override
        public long nanos() {
            time.waitUntil(time.nanos() + 7_000);
            return time.nanos();
        }

        @Override
        public void waitUntil(long deadline) {
            time.waitUntil(deadline);
        }

        @Override
        public void idleUntil(long deadline) {
            time.waitUntil(deadline);
        }
    }

    private static Inspection afterAChange(EmulatedPanel emulated) {
        Display display = emulated.watch().open();
        emulated.inspector().inspect(() -> Design.Frame.EMPTY);
        for (String text : List.of("Heating", "Ready")) {
            display.flush(
                    Bench.show(display.geometry(), ui -> Widgets.label(text)).picture());
        }
        return emulated.inspection().get().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"wh2004a", "wg12864a", "wg24064b"})
    void aFramesBusTimeHasNoneOfTheRealClocksJitter(String name) {
        Panel panel = Panels.named(name);
        EmulatedPanel paced = EmulatedPanel.paced(panel, panel.defaultBus(), new Jittery());
        Inspection exact = afterAChange(EmulatedPanel.onVirtualTime(panel));

        Inspection seen = afterAChange(paced);

        assertThat(seen.busTime())
                .isCloseTo(exact.busTime(), Duration.ofNanos(70_000))
                .isLessThan(seen.fullRedraw());
        assertThat(seen.overflows()).isFalse();
        assertThat(paced.snapshot().get().brokenRules()).isEmpty();
    }
}
