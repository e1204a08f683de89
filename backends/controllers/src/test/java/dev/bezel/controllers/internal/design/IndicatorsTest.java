package dev.bezel.controllers.internal.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.display.Beep;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class IndicatorsTest {
    private final TreeMap<Long, Runnable> timers = new TreeMap<>();
    private final Indicators indicators = new Indicators((delay, task) -> timers.put(delay.toMillis(), task));

    @Test
    void theBeeperShowsUntilItsLatestPatternEndsAndAClickLongEnoughToSee() {
        assertThat(indicators.beeper().get()).isEqualTo(Indicators.Beeper.ABSENT);

        indicators.beep(Beep.CLICK);
        indicators.beep(Beep.ALARM);

        assertThat(timers).containsOnlyKeys(150L, 800L);
        timers.get(150L).run();
        assertThat(indicators.beeper().get()).isEqualTo(Indicators.Beeper.SOUNDING);
        timers.get(800L).run();
        assertThat(indicators.beeper().get()).isEqualTo(Indicators.Beeper.SILENT);
    }
}
