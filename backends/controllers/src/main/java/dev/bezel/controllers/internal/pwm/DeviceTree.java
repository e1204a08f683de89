package dev.bezel.controllers.internal.pwm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads from a Raspberry Pi's device tree which GPIOs a device has. Its numbers are 32 bits, highest byte first. */
final class DeviceTree {
    private static final Pattern PIN_NAME = Pattern.compile("gpio(\\d{1,3})");

    private DeviceTree() {}

    /** Returns the GPIOs of the pin groups that a device's node refers to, or none if they cannot be read. */
    static Set<Integer> pinsOf(SystemFiles files, Path node) {
        try (Stream<Path> tree = Files.walk(files.path("/sys/firmware/devicetree/base"))) {
            List<Integer> wanted = numbers(node.resolve("pinctrl-0"));
            return tree.filter(file -> file.endsWith("phandle") && !Collections.disjoint(wanted, numbers(file)))
                    .limit(wanted.size())
                    .flatMap(DeviceTree::pinsBeside)
                    .collect(Collectors.toSet());
        } catch (IOException | UncheckedIOException unknown) {
            return Set.of();
        }
    }

    /** A group lists its pins by number in Broadcom's own property, or by name in the general one. */
    private static Stream<Integer> pinsBeside(Path phandle) {
        return Stream.concat(
                numbers(phandle.resolveSibling("brcm,pins")).stream(),
                PIN_NAME.matcher(SystemFiles.text(phandle.resolveSibling("pins")))
                        .results()
                        .map(name -> Integer.parseInt(name.group(1))));
    }

    private static List<Integer> numbers(Path property) {
        try {
            IntBuffer cells = ByteBuffer.wrap(Files.readAllBytes(property)).asIntBuffer();
            return IntStream.range(0, cells.limit()).mapToObj(cells::get).toList();
        } catch (IOException missing) {
            return List.of();
        }
    }
}
