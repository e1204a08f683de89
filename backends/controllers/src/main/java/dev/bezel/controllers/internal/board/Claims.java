package dev.bezel.controllers.internal.board;

import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.controllers.internal.parse.LineAddress;
import dev.bezel.controllers.internal.pwm.PwmChannel;
import dev.bezel.controllers.internal.pwm.PwmChips;
import dev.bezel.controllers.internal.pwm.PwmPlace;
import dev.bezel.controllers.internal.pwm.SysfsPwm;
import dev.bezel.controllers.wiring.LampLine;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.file.TextFiles;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntSupplier;

/** Claims a wiring's outputs and inputs from a host, keeps them off the GPIOs of its PWM, and explains failures. */
final class Claims {
    private final Host host;
    private final Wiring wiring;
    private final Map<Integer, PwmChannel> channels = new HashMap<>();

    /** What each GPIO that carries PWM is for. */
    private final Map<LineAddress, String> carryingPwm = new HashMap<>();

    private final Map<Path, String> channelUsers = new HashMap<>();
    private volatile boolean closed;

    Claims(Host host, Wiring wiring) {
        this.host = host;
        this.wiring = wiring;
    }

    /**
     * Opens the PWM channels. This must come before any GPIO is claimed, since a claim takes a GPIO away from its
     * channel until the board restarts.
     */
    void openPwm() {
        wiring.lamps().values().forEach(line -> openPwm(line, Lamps.USE));
        wiring.leds().forEach((name, line) -> openPwm(line, Leds.useOf(name)));
        wiring.beeper().ifPresent(line -> openPwm(line, Beeper.USE));
    }

    PwmChannel pwm(LampLine line) {
        return Objects.requireNonNull(channels.get(line.number()));
    }

    Host.Gpio gpio(int number, String use) {
        LineAddress address = nameOf(number).orElse(new LineAddress.Numbered(number));
        String other = carryingPwm.get(address);
        if (other != null) {
            throw new BusException(address + ", wanted for " + use + ", carries the PWM for " + other
                    + " on this board. Choose another GPIO, or move the channel in its dtoverlay line");
        }
        return new Host.Gpio(address, use);
    }

    OutputLines outputs(List<Host.Gpio> lines, int levels) {
        return host.outputs(lines, levels);
    }

    /** Returns what switches a GPIO on and off, whichever level that takes. */
    Consumer<Boolean> output(LampLine line, String use, boolean on) {
        OutputLines output = outputs(List.of(gpio(line.number(), use)), on == line.activeHigh() ? 1 : 0);
        return wanted -> output.set(1, wanted == line.activeHigh() ? 1 : 0);
    }

    /** Returns what dims a PWM channel to a level from 0 to 1. */
    DoubleConsumer dimmer(LampLine line) {
        PwmChannel channel = pwm(line);
        return level -> channel.set(PwmChannel.DIMMING_HZ, line.activeHigh() ? level : 1 - level);
    }

    /** Runs an operation on something that was claimed, and explains its failure. */
    int use(String what, IntSupplier operation) {
        if (closed) {
            throw new BusException("The display is closed. Open it again");
        }
        try {
            return operation.getAsInt();
        } catch (BackendUnavailableException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new BusException(
                    "Cannot reach " + what + " (" + Advice.causeOf(e) + "). Check its power and its wires", e);
        }
    }

    /** As {@link #use}, for an operation with no result. */
    void run(String what, Runnable operation) {
        use(what, () -> {
            operation.run();
            return 0;
        });
    }

    void close() {
        closed = true;
        host.close();
    }

    private void openPwm(LampLine line, String use) {
        if (line.pwm()) {
            Optional<LineAddress> named = nameOf(line.number());
            Optional<PwmChannel> hosts = named.isPresent() ? Optional.empty() : host.pwm(line.number(), use);
            channels.put(line.number(), hosts.orElseGet(() -> openSysfs(line, named, use)));
        }
    }

    private PwmChannel openSysfs(LampLine line, Optional<LineAddress> named, String use) {
        PwmChips chips = new PwmChips(host.files());
        PwmPlace place = named.map(LineAddress.OnChip.class::cast)
                .map(channel -> chips.find(channel.chip(), channel.offset()))
                .orElseGet(() -> chips.findOnHeader(line.number()));
        String other = channelUsers.putIfAbsent(place.folder(), use);
        if (other != null) {
            throw new BusException(place + " is wanted for " + other + " and for " + use
                    + " on this board. Give each a channel of its own");
        }
        place.gpios().forEach(gpio -> carryingPwm.put(new LineAddress.Numbered(gpio), use));
        try {
            return SysfsPwm.open(host.files(), place);
        } catch (AccessDeniedException e) {
            throw new BusException(Advice.notPermitted(place.toString(), Path.of(e.getFile()), "gpio"), e);
        } catch (IOException e) {
            throw new BusException(
                    "Cannot use " + place + " for " + use + ": " + TextFiles.reason(e)
                            + ". Check that no driver holds it, as that of a fan or a backlight may",
                    e);
        }
    }

    private Optional<LineAddress> nameOf(int number) {
        return wiring.lineName(number).map(LineAddress::parse);
    }
}
