package dev.bezel.controllers.internal.pwm;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** PWM chips and a device tree in a folder. A write is checked as the kernel's PWM core checks it. */
public final class FakeSysfs implements SystemFiles {
    public static final String PI_4 = "fe20c000.pwm";
    public static final String PI_5 = "1f00098000.pwm";
    public static final String PI_5_FAN = "1f0009c000.pwm";

    /** How many writes to a channel are denied, as they are until udev has run. */
    public int denials;

    /** What a channel's polarity is when it is exported. */
    String polarity = "normal";

    private final Path root;

    public FakeSysfs(Path root) {
        this.root = root;
    }

    /** Adds a chip whose pins the device tree gives in Broadcom's way, or on a Pi 5 by name. */
    public void addChip(int number, String device, int... gpios) throws IOException {
        Path node = Files.createDirectories(path("/sys/firmware/devicetree/base/pwm@" + number));
        Path group = Files.createDirectories(path("/sys/firmware/devicetree/base/gpio/pins" + number));
        Files.write(node.resolve("pinctrl-0"), cells(70 + number));
        Files.write(group.resolve("phandle"), cells(70 + number));
        if (device.equals(PI_5)) {
            Files.writeString(
                    group.resolve("pins"),
                    IntStream.of(gpios).mapToObj(gpio -> "gpio" + gpio + "\0").collect(Collectors.joining()));
        } else {
            Files.write(group.resolve("brcm,pins"), cells(gpios));
        }
        Path folder = Files.createDirectories(path("/sys/devices/platform/" + device));
        Files.createSymbolicLink(folder.resolve("of_node"), node);
        Path chip = Files.createDirectories(path("/sys/class/pwm/pwmchip" + number));
        Files.createSymbolicLink(chip.resolve("device"), folder);
        Files.writeString(chip.resolve("npwm"), device.equals(PI_5) ? "4\n" : "2\n");
    }

    /** Returns a channel's state, as in "on 250000/1000000 normal". */
    public String state(int chip, int channel) {
        Path folder = path("/sys/class/pwm/pwmchip" + chip + "/pwm" + channel);
        return "%s %d/%d %s"
                .formatted(
                        number(folder, "enable") == 1 ? "on" : "off",
                        number(folder, "duty_cycle"),
                        number(folder, "period"),
                        SystemFiles.text(folder.resolve("polarity")));
    }

    @Override
    public Path path(String absolute) {
        return root.resolve(absolute.substring(1));
    }

    @Override
    public void write(Path file, String value) throws IOException {
        Path folder = file.getParent();
        if (file.endsWith("export")) {
            refuseIf(Long.parseLong(value) >= number(folder, "npwm"), "No such device");
            refuseIf(Files.exists(folder.resolve("pwm" + value)), "Device or resource busy");
            Path channel = Files.createDirectory(folder.resolve("pwm" + value));
            for (String attribute : List.of("period", "duty_cycle", "enable")) {
                Files.writeString(channel.resolve(attribute), "0\n");
            }
            Files.writeString(channel.resolve("polarity"), polarity + "\n");
            return;
        }
        if (denials-- > 0) {
            throw new AccessDeniedException(file.toString());
        }
        long period = file.endsWith("period") ? Long.parseLong(value) : number(folder, "period");
        long duty = file.endsWith("duty_cycle") ? Long.parseLong(value) : number(folder, "duty_cycle");
        refuseIf(period == 0 || duty > period, "Invalid argument");
        refuseIf(file.endsWith("polarity") && number(folder, "enable") == 1, "Device or resource busy");
        SystemFiles.super.write(file, value + "\n");
    }

    private static long number(Path folder, String attribute) {
        return Long.parseLong(SystemFiles.text(folder.resolve(attribute)));
    }

    private static void refuseIf(boolean wrong, String reason) throws IOException {
        if (wrong) {
            throw new IOException(reason);
        }
    }

    private static byte[] cells(int... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * numbers.length);
        bytes.asIntBuffer().put(numbers);
        return bytes.array();
    }
}
