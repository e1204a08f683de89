package dev.bezel.controllers.trace;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.file.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Feeds a captured Value Change Dump to an emulated module. The capture has the module's own pins, or SCL and SDA in
 * front of its expander. Its time 0 is taken as power-on, unless the {@link ReplayOptions} say otherwise. The capture
 * is streamed, so memory does not grow with its length. One thread uses it at a time.
 *
 * <p>An analyser may record several changes at the same time. Of those, the end of a strobe and the fall of a clock are
 * applied first, and the start of a strobe and the rise of a clock last. Unknown and floating values count as the pin's
 * resting level.
 *
 * <p>A time that is too short by less than the capture's sampling step may really have been long enough, so it breaks
 * no rule. The step comes from the options, or from the rate that sigrok writes into the header. Failing both, it is
 * the longest step of which all the capture's times are multiples.
 */
public final class Replay {
    private final VcdMoments moments;
    private final ReplayedModule module;

    /** In hertz, or 0 if nobody has stated it. */
    private final double sampleRate;

    private Consumer<Bitmap> frameListener = glass -> {};

    private Replay(Panel panel, InputStream capture, ReplayOptions options) throws IOException {
        VcdTokens tokens = new VcdTokens(TextFiles.reader(capture));
        VcdHeader header = VcdHeader.read(tokens);
        ChannelMatch named = ChannelMatch.find(panel, options.board(panel), header.channels(), options.channels);
        this.moments = new VcdMoments(tokens, header, named.channels());
        List<Moment> start = moments.peek();
        ChannelMatch match = named.widenedFor(start);
        this.sampleRate = options.sampleRate > 0 ? options.sampleRate : header.sampleRate();
        this.module = new ReplayedModule(panel, match, options);
        if (options.midRun) {
            module.joinMidRun(start.get(0), strayPulses(start, () -> new ReplayedModule(panel, match, options)));
        }
    }

    /**
     * Reads a capture's header, and powers on a module for the bus whose signals it has. The caller closes the stream.
     *
     * @throws IOException also if the header is malformed or a signal is missing, which the message then names
     */
    public static Replay open(Panel panel, InputStream capture) throws IOException {
        return open(panel, capture, ReplayOptions.USUAL);
    }

    /** The same, with some pins taken from channels of other names. A bit of a vector is {@code name[3]}. */
    public static Replay open(Panel panel, InputStream capture, Map<Pin, String> channels) throws IOException {
        return open(panel, capture, ReplayOptions.USUAL.withChannels(channels));
    }

    /** The same, with any options. */
    public static Replay open(Panel panel, InputStream capture, ReplayOptions options) throws IOException {
        for (Pin pin : options.channels.keySet()) {
            if (panel.controller().buses().stream()
                    .noneMatch(bus -> panel.port(bus).pins().contains(pin)
                            || (bus.isExpander() && ChannelMatch.I2C_LINES.contains(pin)))) {
                throw new IllegalArgumentException(panel + " has no " + pin + " pin. It has "
                        + panel.port(panel.defaultBus()).pins());
            }
        }
        return new Replay(panel, capture, options);
    }

    /** Returns the module, for its log and its glass. */
    public Emulator emulator() {
        return module.emulator();
    }

    /** Passes the glass to {@code listener} whenever the capture's {@code FRAME} wire toggles, if it has one. */
    public Replay onFrame(Consumer<Bitmap> listener) {
        frameListener = listener;
        return this;
    }

    /**
     * Plays the capture to its end.
     *
     * @throws IOException also if it is malformed; the message names the line, and the emulator has had everything
     *     before that
     */
    public void play() throws IOException {
        for (Moment moment = moments.next(); moment != null; moment = moments.next()) {
            module.log().setSamplingStep(samplingStep());
            module.play(moment);
            if (moment.endsFrame()) {
                frameListener.accept(emulator().glass());
            }
        }
    }

    /**
     * Returns sentences on how the capture has been read so far: where its expander was found, and how many times were
     * too close to a limit to judge.
     */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(module.notes());
        long doubtful = module.log().doubtfulCount();
        if (doubtful > 0) {
            notes.add("Samples are " + samplingStep() + " ns apart. Timing faults smaller than that are left out ("
                    + doubtful + ").");
        }
        return notes;
    }

    private long samplingStep() {
        return sampleRate > 0 ? (long) Math.ceil(1e9 / sampleRate) : moments.gridNanos();
    }

    /**
     * Returns how many pulses at the start of a capture belong to a byte that began before it. Each number is tried on
     * a module of its own, and the one that breaks the fewest rules wins.
     */
    private int strayPulses(List<Moment> start, Supplier<ReplayedModule> powerOn) {
        int best = 0;
        long fewest = Long.MAX_VALUE;
        for (int pulses = 0; pulses < module.pulsesPerByte() && fewest > 0; pulses++) {
            ReplayedModule trial = powerOn.get();
            trial.joinMidRun(start.get(0), pulses);
            trial.log().setSamplingStep(samplingStep());
            start.forEach(trial::play);
            if (trial.log().brokenRuleCount() < fewest) {
                fewest = trial.log().brokenRuleCount();
                best = pulses;
            }
        }
        return best;
    }
}
