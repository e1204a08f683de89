package dev.bezel.controllers.internal.pwm;

import dev.bezel.controllers.bus.BusException;
import dev.bezel.log.SafeLogger;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Finds PWM channels. A chip's number depends on the kernel and on the order in which drivers load, so a chip is known
 * by its device. Each method throws a {@link BusException} if there is no such channel.
 */
public final class PwmChips {
    /** The PWM on the header of a Raspberry Pi 5, and that of the earlier models, whose base addresses differ. */
    private static final String PI_5 = "1f00098000.pwm";

    private static final String EARLIER_PI = "(20|3f|fe)20c000\\.pwm";

    /** A Pi 5's fan and its processor's own PWM, and a Pi 4's audio. */
    private static final Set<String> NOT_ON_HEADER = Set.of("1f0009c000.pwm", "107d517a80.pwm", "fe20c800.pwm");

    /** The channel of each GPIO that can have one. */
    private static final Map<Integer, Integer> PI_5_CHANNELS = Map.of(12, 0, 13, 1, 14, 2, 15, 3, 18, 2, 19, 3);

    private static final Map<Integer, Integer> EARLIER_CHANNELS =
            Map.of(12, 0, 18, 0, 40, 0, 52, 0, 13, 1, 19, 1, 41, 1, 45, 1, 53, 1);

    private final SystemFiles files;
    private final List<Path> chips;

    public PwmChips(SystemFiles files) {
        this.files = files;
        this.chips = files.list("/sys/class/pwm", "pwmchip");
    }

    /** Finds a channel of the chip that has this name, such as {@code pwmchip1}, or this device. */
    public PwmPlace find(String name, int channel) {
        Path chip = chips.stream()
                .filter(each -> each.getFileName().toString().equals(name)
                        || deviceOf(each).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BusException("There is no PWM chip " + name + ". " + whatThereIs()));
        return place(chip, channel, routesOf(chip));
    }

    /**
     * Finds {@code pwm0} to {@code pwm3}: on a Raspberry Pi's header, and on another board on its only chip.
     *
     * <p>The overlays put the first two channels on GPIO 18 and 19, which on a Pi 5 belong to channels 2 and 3. So
     * there 0 and 1 stand for those, unless the device tree gives them GPIOs of their own.
     */
    public PwmPlace findOnHeader(int channel) {
        Path chip = headerChip();
        Map<Integer, Integer> routes = routesOf(chip);
        boolean moved = !routes.containsValue(channel) && routes.containsValue(channel + 2);
        PwmPlace place = place(chip, moved ? channel + 2 : channel, routes);
        if (!routes.isEmpty() && place.gpios().isEmpty()) {
            SafeLogger.of(PwmChips.class)
                    .log(
                            System.Logger.Level.WARNING,
                            "No overlay puts pwm" + channel + " on a GPIO. For pwm0 and pwm1, put"
                                    + " dtoverlay=pwm-2chan in /boot/firmware/config.txt, and restart");
        }
        return place;
    }

    private Path headerChip() {
        List<Path> usable = chips.stream()
                .filter(chip -> !NOT_ON_HEADER.contains(deviceOf(chip)))
                .toList();
        if (usable.isEmpty()) {
            throw new BusException("Hardware PWM is off. On a Raspberry Pi, turn it on with dtoverlay=pwm in"
                    + " /boot/firmware/config.txt, and restart. On another board, turn on its overlay for PWM");
        }
        return usable.stream()
                .filter(chip -> usable.size() == 1 || !channelsOf(chip).isEmpty())
                .findFirst()
                .orElseThrow(() -> new BusException("This board has several PWM chips, so name one as in "
                        + deviceOf(usable.get(0)) + ":0. " + whatThereIs()));
    }

    private static PwmPlace place(Path chip, int channel, Map<Integer, Integer> routes) {
        String count = SystemFiles.text(chip.resolve("npwm"));
        if (count.matches("\\d{1,6}") && channel >= Integer.parseInt(count)) {
            throw new BusException("There is no PWM channel " + channel + " on " + describe(chip)
                    + ". Choose one from 0 to " + (Integer.parseInt(count) - 1));
        }
        List<Integer> gpios = routes.entrySet().stream()
                .filter(route -> route.getValue() == channel)
                .map(Map.Entry::getKey)
                .toList();
        return new PwmPlace(chip, channel, gpios);
    }

    /** Returns the channel of each GPIO that the device tree gives to a chip. */
    private Map<Integer, Integer> routesOf(Path chip) {
        Map<Integer, Integer> routes = new TreeMap<>(channelsOf(chip));
        if (!routes.isEmpty()) {
            routes.keySet().retainAll(DeviceTree.pinsOf(files, chip.resolve("device/of_node")));
        }
        return routes;
    }

    private static Map<Integer, Integer> channelsOf(Path chip) {
        String device = deviceOf(chip);
        return device.equals(PI_5) ? PI_5_CHANNELS : device.matches(EARLIER_PI) ? EARLIER_CHANNELS : Map.of();
    }

    private String whatThereIs() {
        return chips.isEmpty()
                ? "This board has none that is on. Turn on its overlay for PWM"
                : "It has " + chips.stream().map(PwmChips::describe).collect(Collectors.joining(", "));
    }

    private static String describe(Path chip) {
        return chip.getFileName() + " (" + deviceOf(chip) + ")";
    }

    private static String deviceOf(Path chip) {
        try {
            return String.valueOf(chip.resolve("device").toRealPath().getFileName());
        } catch (IOException none) {
            return String.valueOf(chip.getFileName());
        }
    }
}
