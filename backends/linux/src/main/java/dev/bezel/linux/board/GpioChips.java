package dev.bezel.linux.board;

import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.controllers.internal.board.Advice;
import dev.bezel.controllers.internal.board.Host;
import dev.bezel.controllers.internal.parse.LineAddress;
import dev.bezel.controllers.internal.pwm.SystemFiles;
import dev.bezel.linux.kernel.Descriptor;
import dev.bezel.linux.kernel.Errno;
import dev.bezel.linux.kernel.Kernel;
import dev.bezel.linux.kernel.KernelException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the lines that a wiring names, and sees that each is free. Each failure is explained as a host's claim is. */
final class GpioChips {
    private final List<GpioChip> chips = new ArrayList<>();
    private final Map<Place, Host.Gpio> found = new HashMap<>();

    /** A chip that this user may not open. It matters only if a line is not found on the others. */
    private Optional<Path> denied = Optional.empty();

    record Place(GpioChip chip, int offset) {
        @Override
        public String toString() {
            return chip.name() + ":" + offset;
        }
    }

    GpioChips(Kernel kernel, SystemFiles files, Function<Path, Descriptor> opening) {
        List<Path> devices = files.list("/dev", "gpiochip");
        if (devices.isEmpty()) {
            throw new BackendUnavailableException("There is no /dev/gpiochip0, so this is not a Raspberry Pi or another"
                    + " board with GPIOs. Run this on the board, or " + Advice.ON_A_DESK);
        }
        for (Path device : devices) {
            try {
                // A Pi 5 has gpiochip4 as a link to gpiochip0, where older kernels had its header.
                if (!Files.isSymbolicLink(device)) {
                    chips.add(new GpioChip(kernel, opening.apply(device), String.valueOf(device.getFileName())));
                }
            } catch (KernelException e) {
                if (!e.isDenied()) {
                    throw new BusException("Cannot open " + device + ": " + e.getMessage(), e);
                }
                denied = denied.or(() -> Optional.of(device));
            }
        }
    }

    /** Returns where a GPIO is, if nothing else has it. */
    Place findFree(Host.Gpio gpio) {
        Place place = find(gpio.address());
        Host.Gpio other = found.putIfAbsent(place, gpio);
        if (other != null) {
            throw new BusException(other.address() + " and " + gpio.address() + " are both " + place + ". Give "
                    + other.use() + " and " + gpio.use() + " a GPIO each");
        }
        GpioChip.LineInfo line = infoOf(place);
        if (line.isUsed()) {
            throw new BusException(Advice.isHeld(gpio, line.holder()));
        }
        return place;
    }

    private Place find(LineAddress address) {
        if (address instanceof LineAddress.OnChip line) {
            List<GpioChip> named = chips.stream()
                    .filter(chip ->
                            chip.name().equals(line.chip()) || chip.label().equalsIgnoreCase(line.chip()))
                    .toList();
            return on(only(named, address, "no GPIO chip " + line.chip() + ". It has " + listed(chips)), line.offset());
        }
        if (address instanceof LineAddress.Named line) {
            List<Place> named = chips.stream()
                    .flatMap(chip -> IntStream.range(0, chip.lines()).mapToObj(offset -> new Place(chip, offset)))
                    .filter(place -> isCalled(infoOf(place).name(), line.name()))
                    .toList();
            return only(named, address, "no line called " + line.name() + ". Run gpioinfo to see the names");
        }
        return on(mainChip(address), ((LineAddress.Numbered) address).number());
    }

    /** The number of a Raspberry Pi's chip depends on the kernel, but its label always starts in this way. */
    private GpioChip mainChip(LineAddress wanted) {
        return chips.stream()
                .filter(chip -> chip.label().startsWith("pinctrl-"))
                .findFirst()
                .or(() -> denied.isPresent() ? Optional.empty() : chips.stream().findFirst())
                .orElseThrow(() -> missing(wanted, "no GPIO chip"));
    }

    private <T> T only(List<T> matches, LineAddress wanted, String otherwise) {
        if (matches.size() > 1) {
            throw new BusException(wanted + " could be any of " + listed(matches)
                    + ". Write the chip's number and the offset, as in gpiochip1:7");
        }
        return matches.stream().findFirst().orElseThrow(() -> missing(wanted, otherwise));
    }

    private BusException missing(LineAddress wanted, String what) {
        return new BusException(denied.map(device -> Advice.notPermitted(wanted.toString(), device, "gpio"))
                .orElse("This board has " + what));
    }

    /** Some boards add a line's other function to its name, as in "P8_25 [mmc1_dat0]". */
    private static boolean isCalled(String name, String wanted) {
        return name.equalsIgnoreCase(wanted) || name.split(" ", 2)[0].equalsIgnoreCase(wanted);
    }

    private static Place on(GpioChip chip, int offset) {
        if (offset >= chip.lines()) {
            throw new BusException(chip + " has no line " + offset + ". Its offsets are 0 to " + (chip.lines() - 1));
        }
        return new Place(chip, offset);
    }

    /** The offset exists, so the kernel can only object to the request itself. */
    private static GpioChip.LineInfo infoOf(Place place) {
        try {
            return place.chip().info(place.offset());
        } catch (KernelException e) {
            if (e.errno() == Errno.EINVAL || e.errno() == Errno.ENOTTY) {
                throw new BackendUnavailableException(
                        "This kernel lacks version 2 of the GPIO character device. Install Linux 5.10 or later", e);
            }
            throw new BusException("Cannot ask for " + place + ": " + e.getMessage(), e);
        }
    }

    private static String listed(List<?> all) {
        return all.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
}
