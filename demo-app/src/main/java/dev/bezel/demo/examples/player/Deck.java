package dev.bezel.demo.examples.player;

import dev.bezel.state.ListState;
import dev.bezel.state.State;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Stands in for the decoder and its analyser. It makes no sound. */
final class Deck {
    static final Duration TICK = Duration.ofMillis(100);

    private static final int BANDS = 16;

    final ListState<Track> queue = ListState.of(Track.SAMPLES);
    final State<Track> track = State.of(Track.SAMPLES.get(0));
    final State<Duration> position = State.of(Duration.ZERO);
    final State<Boolean> playing = State.of(true);
    final State<Boolean> shuffle = State.of(false);
    final State<Integer> volume = State.of(40);

    /** The level of each band from 0 to 100, with the bass first. */
    final State<List<Double>> bands = State.of(Collections.nCopies(BANDS, 0.0));

    private final Random random = new Random(1);

    void play(Track chosen) {
        track.set(chosen);
        position.set(Duration.ZERO);
        playing.set(true);
    }

    void skip(int direction) {
        List<Track> all = queue.get();
        int distance = shuffle.get() ? 1 + random.nextInt(all.size() - 1) : direction;
        play(all.get(Math.floorMod(all.indexOf(track.get()) + distance, all.size())));
    }

    void tick() {
        double loudness = playing.get() ? 100 : 0;
        bands.set(IntStream.range(0, BANDS)
                .mapToObj(band -> loudness * (1 - band / 22.0) * (0.25 + 0.75 * Math.pow(random.nextDouble(), 2)))
                .toList());
        if (playing.get()) {
            position.update(now -> now.plus(TICK));
        }
        if (position.get().toSeconds() >= track.get().seconds()) {
            skip(1);
        }
    }
}
