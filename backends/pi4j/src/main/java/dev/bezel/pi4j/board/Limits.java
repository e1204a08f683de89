package dev.bezel.pi4j.board;

import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.controllers.internal.board.Advice;
import dev.bezel.controllers.internal.pwm.SystemFiles;
import dev.bezel.controllers.wiring.LampLine;
import dev.bezel.controllers.wiring.Wiring;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What Pi4J's own providers cannot do on a system, each with its true cause and the way out.
 *
 * @param architecture as in the system property {@code os.arch}
 */
public record Limits(SystemFiles files, String architecture) {
    private static final String USE_LINUX = "Bezel's linux backend can do without Pi4J: use --backend linux,"
            + " or in code the LinuxDisplay of bezel-linux";

    private static final Pattern CANNOT_UNPACK =
            Pattern.compile("failed to map segment|No space left|Read-only file system|AccessDenied|NoSuchFile");

    /** Returns the limits of the system that this runs on. */
    public static Limits here() {
        return new Limits(SystemFiles.REAL, System.getProperty("os.arch", ""));
    }

    /** Refuses a wiring that names a GPIO in another way than by its number. A PWM channel may have any name. */
    static void requireNumberedGpios(Wiring wiring) {
        List<Integer> gpios = new ArrayList<>(wiring.gpios().values());
        gpios.addAll(wiring.inputs().buttons().keySet());
        wiring.inputs().encoders().values().forEach(encoder -> gpios.addAll(List.of(encoder.a(), encoder.b())));
        wiring.controls().keypad().ifPresent(keypad -> {
            gpios.addAll(keypad.rows());
            gpios.addAll(keypad.columns());
        });
        List<LampLine> outputs = new ArrayList<>(wiring.lamps().values());
        outputs.addAll(wiring.leds().values());
        wiring.beeper().ifPresent(outputs::add);
        outputs.stream().filter(line -> !line.pwm()).map(LampLine::number).forEach(gpios::add);
        for (int gpio : gpios) {
            Optional<String> name = wiring.lineName(gpio);
            if (name.isPresent()) {
                throw unavailable("Pi4J knows GPIOs only by number, and this wiring has " + name.get());
            }
        }
    }

    /** Refuses a Pi 1, Zero or Zero W, where loading Pi4J's libraries could end the JVM with an illegal instruction. */
    void requireProcessor() {
        if (is32BitArm() && SystemFiles.text(files.path("/proc/cpuinfo")).contains("ARMv6")) {
            throw unavailable("Pi4J's native libraries need an ARMv7 processor, and this is an ARMv6");
        }
    }

    /** The linuxfs provider passes ioctl a 64-bit request, which on 32-bit ARM displaces the other arguments. */
    void requireSpi(boolean isLinuxFs) {
        if (isLinuxFs && is32BitArm()) {
            throw unavailable("Pi4J's hardware SPI does not work with a 32-bit Java");
        }
    }

    /** Explains why Pi4J, or a native library of its own, did not start. */
    BackendUnavailableException cannotLoad(Throwable failure) {
        String said = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .map(Throwable::toString)
                .collect(Collectors.joining(" "));
        if (CANNOT_UNPACK.matcher(said).find()) {
            return new BackendUnavailableException(
                    "Pi4J cannot run its native libraries from " + System.getProperty("java.io.tmpdir")
                            + ", which is mounted noexec, full or read-only. Start Java with -Djava.io.tmpdir=FOLDER,"
                            + " naming a folder from which programs may run",
                    failure);
        }
        if (said.contains("GLIBC_")) {
            return unavailable("Pi4J's native libraries need glibc 2.33, which came after Bullseye", failure);
        }
        // It has libraries only for ARM.
        return said.contains("UNSUPPORTED 'os.arch'")
                ? unknownBoard(failure)
                : unavailable("Pi4J could not start: " + Advice.causeOf(failure), failure);
    }

    /** Pi4J gives no GPIO on a board that it does not list. */
    BackendUnavailableException unknownBoard(Throwable failure) {
        String model = SystemFiles.text(files.path("/proc/device-tree/model")).replaceAll("[^ -~]|\\.(?= )", "");
        if (files.list("/dev", "gpiochip").isEmpty()) {
            return new BackendUnavailableException(
                    "Pi4J found no GPIO chip, so this is not a Raspberry Pi. Run this on the Pi, or "
                            + Advice.ON_A_DESK,
                    failure);
        }
        return unavailable("Pi4J does not know this board" + (model.isEmpty() ? "" : " (" + model + ")"), failure);
    }

    static BackendUnavailableException unavailable(String reason) {
        return new BackendUnavailableException(reason + ". " + USE_LINUX);
    }

    private static BackendUnavailableException unavailable(String reason, Throwable failure) {
        return new BackendUnavailableException(reason + ". " + USE_LINUX, failure);
    }

    private boolean is32BitArm() {
        return architecture.equals("arm");
    }
}
