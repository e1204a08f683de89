package dev.bezel.controllers.trace;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.internal.validation.Compatibility;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Replay} cannot tell from a capture alone. Immutable.
 *
 * <pre>{@code
 * Replay.open(panel, capture, ReplayOptions.USUAL.withExpander(Expander.MJKDZ).fromMidRun());
 * }</pre>
 */
public final class ReplayOptions {
    /** For a capture that begins at power-on, and whose channels are named after the pins. */
    public static final ReplayOptions USUAL = new ReplayOptions(Map.of(), null, null, 0, false);

    final Map<Pin, String> channels;
    private final @Nullable BusKind expanderChip;
    private final @Nullable Expander expander;

    /** In hertz, or 0 if the capture has to tell. */
    final int sampleRate;

    final boolean midRun;

    private ReplayOptions(
            Map<Pin, String> channels,
            @Nullable BusKind expanderChip,
            @Nullable Expander expander,
            int sampleRate,
            boolean midRun) {
        this.channels = channels;
        this.expanderChip = expanderChip;
        this.expander = expander;
        this.sampleRate = sampleRate;
        this.midRun = midRun;
    }

    /**
     * Returns these options with some pins taken from channels of other names. A bit of a vector is {@code name[3]}.
     */
    public ReplayOptions withChannels(Map<Pin, String> names) {
        return new ReplayOptions(Map.copyOf(names), expanderChip, expander, sampleRate, midRun);
    }

    /**
     * Returns these options for SCL and SDA in front of the {@linkplain Expander#usual usual board} with this chip, at
     * any address that the chip can have. Without it, the chip is the first expander among the panel's buses.
     */
    public ReplayOptions withExpander(BusKind chip) {
        if (!chip.isExpander()) {
            throw new IllegalArgumentException(chip + " is not an expander");
        }
        return new ReplayOptions(channels, chip, null, sampleRate, midRun);
    }

    /** Returns these options for SCL and SDA in front of this board, at its own address. */
    public ReplayOptions withExpander(Expander board) {
        return new ReplayOptions(channels, board.chip(), board, sampleRate, midRun);
    }

    /** Returns these options with the analyser's samples per second, in place of what the capture suggests. */
    public ReplayOptions withSampleRate(int hertz) {
        if (hertz < 1) {
            throw new IllegalArgumentException("A sample rate is 1 Hz or more, not " + hertz);
        }
        return new ReplayOptions(channels, expanderChip, expander, hertz, midRun);
    }

    /**
     * Returns these options for a capture that began while the module was running. The module starts blank, and set up
     * as Bezel's driver would leave it. The capture may begin in the middle of a byte.
     */
    public ReplayOptions fromMidRun() {
        return new ReplayOptions(channels, expanderChip, expander, sampleRate, true);
    }

    /** Returns the board that SCL and SDA lead to, if the panel can be behind one. */
    Optional<Expander> board(Panel panel) {
        if (expander != null) {
            return Optional.of(new Compatibility(panel.name(), panel.controller()).requireExpander(expander));
        }
        return Optional.ofNullable(expanderChip)
                .or(() -> panel.controller().buses().stream()
                        .filter(BusKind::isExpander)
                        .findFirst())
                .map(chip -> Expander.usual(chip, panel.port(chip).pins()));
    }

    boolean knowsAddress() {
        return expander != null;
    }
}
