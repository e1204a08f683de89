package dev.bezel.controllers.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.controllers.bus.BusException;
import dev.bezel.display.Beep;
import dev.bezel.time.VirtualTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class BeepSequencerTest {
    private static final long MILLISECOND = 1_000_000;

    private final VirtualTime time = new VirtualTime();
    private final List<String> heard = new ArrayList<>();
    private boolean broken;
    private final BeepSequencer sequencer = new BeepSequencer(this::sound, time);

    private void sound(int hertz) {
        if (broken) {
            throw new BusException("Cannot reach the beeper");
        }
        heard.add(time.nanos() / MILLISECOND + ": " + hertz);
    }

    /** Steps as the player's thread does. */
    private void runUntil(long millis) {
        for (long due = sequencer.step(); due <= millis * MILLISECOND; due = sequencer.step()) {
            time.waitUntil(due);
        }
        time.waitUntil(millis * MILLISECOND);
    }

    @Test
    void eachToneAndPauseHasItsLengthHoweverOftenItIsStepped() {
        sequencer.request(Beep.ERROR);

        for (int millis = 0; millis < 1000; millis += 7) {
            runUntil(millis);
        }

        assertThat(heard).containsExactly("0: 800", "120: 0", "180: 800", "300: 0");
        assertThat(sequencer.step()).isEqualTo(300 * MILLISECOND + BeepSequencer.REST_NANOS);
    }

    @Test
    void aNewPatternReplacesTheOneThatIsPlaying() {
        sequencer.request(Beep.ALARM);
        runUntil(50);
        sequencer.request(Beep.CLICK);
        runUntil(1000);
        sequencer.request(Beep.ALARM);
        runUntil(1010);
        sequencer.request(Beep.SILENCE);
        runUntil(3000);

        assertThat(heard).containsExactly("0: 2700", "50: 4000", "58: 0", "1000: 2700", "1010: 0");
    }

    @Test
    void aLateStepSwallowsNoClick() {
        sequencer.request(Beep.CLICK);
        time.waitUntil(100 * MILLISECOND);

        runUntil(1000);

        assertThat(heard).containsExactly("100: 4000", "108: 0");
    }

    @Test
    void closingSilencesTheBeeperForGood() {
        sequencer.request(Beep.ALARM);
        runUntil(50);

        sequencer.close();
        sequencer.request(Beep.CLICK);
        runUntil(1000);

        assertThat(heard).containsExactly("0: 2700", "50: 0");
    }

    @Test
    void aBeeperThatFailsWhileSoundingIsSilencedOnceItAnswers() {
        sequencer.request(Beep.ALARM);
        runUntil(50);
        broken = true;
        runUntil(500);
        broken = false;
        runUntil(5000);

        assertThat(heard).containsExactly("0: 2700", "700: 0");
    }

    @Test
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void playingNeverWaitsForTheHardware() {
        Semaphore entered = new Semaphore(0);
        Semaphore mayReturn = new Semaphore(0);
        try (BeepPlayer player = BeepPlayer.start(hertz -> {
            entered.release();
            mayReturn.acquireUninterruptibly();
        })) {
            player.play(Beep.CLICK);
            entered.acquireUninterruptibly();

            player.play(Beep.ERROR);

            assertThat(entered.availablePermits()).isZero();
            mayReturn.release(100);
        }
    }
}
