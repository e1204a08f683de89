package dev.bezel.linux.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.OutputStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Has each C compiler that is installed compare every number in this package with the kernel's own headers. */
@EnabledOnOs(OS.LINUX)
class AbiTest {
    private static final String HEADERS = Stream.of(
                    "stddef",
                    "linux/gpio",
                    "linux/i2c",
                    "linux/i2c-dev",
                    "linux/spi/spidev",
                    "linux/poll",
                    "asm/fcntl",
                    "asm/errno")
            .map(name -> "#include <" + name + ".h>\n")
            .collect(Collectors.joining());

    /**
     * How a constant's name becomes a C expression. The first rule that matches counts. A dot parts a structure from
     * its member.
     */
    private static final List<List<String>> RULES = List.of(
            List.of("GET_CHIPINFO", "GPIO_GET_CHIPINFO_IOCTL"),
            List.of("GET_LINE(INFO)?", "GPIO_V2_$0_IOCTL"),
            List.of("[GS]ET_.*", "GPIO_V2_LINE_$0_IOCTL"),
            List.of("(FLAG|ATTR_ID)_.*", "GPIO_V2_LINE_$0"),
            List.of("EVENT_ID_RISING_EDGE", "GPIO_V2_LINE_EVENT_RISING_EDGE"),
            List.of("NAME_SIZE", "GPIO_MAX_NAME_SIZE"),
            List.of("CHIP_INFO_(.*)", "gpiochip_info.$1"),
            List.of("LINE_INFO_(.*)", "gpio_v2_line_info.$1"),
            List.of("ATTR_ID", "gpio_v2_line_config_attribute.attr.id"),
            List.of("ATTR_VALUE", "gpio_v2_line_config_attribute.attr.values"),
            List.of("ATTR_(.*)", "gpio_v2_line_config_attribute.$1"),
            List.of("(REQUEST|CONFIG|VALUES|EVENT)_(.*)", "gpio_v2_line_$1.$2"),
            List.of("POLLFD_(.*)", "pollfd.$1"),
            List.of(".*", "$0"));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x86_64-linux-gnu-gcc",
                "x86_64-linux-gnu-gcc -m32 -idirafter /usr/include/x86_64-linux-gnu",
                "aarch64-linux-gnu-gcc",
                "arm-linux-gnueabihf-gcc"
            })
    void theHeadersAgree(String compiler) throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin", compiler.split(" ")[0])), "It is not installed");
        StringBuilder source = new StringBuilder(HEADERS);
        for (Class<?> type : List.of(GpioAbi.class, BusAbi.class, Errno.class, PollSet.class, LibC.class)) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().matches("[A-Z0-9_]+")) {
                    source.append("_Static_assert(%s == %sU, \"%s\");\n"
                            .formatted(
                                    inC(field.getName()),
                                    Integer.toUnsignedString(field.getInt(null)),
                                    field.getName()));
                }
            }
        }

        Process process = new ProcessBuilder((compiler + " -fsyntax-only -ffreestanding -x c -").split(" "))
                .redirectErrorStream(true)
                .start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(source.toString().getBytes(StandardCharsets.US_ASCII));
        }

        assertThat(source).contains("offsetof(struct gpio_v2_line_request, fd) == 588U");
        assertThat(process.getInputStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    private static String inC(String name) {
        List<String> rule = RULES.stream()
                .filter(each -> name.matches(each.get(0)))
                .findFirst()
                .orElseThrow();
        String[] parts = name.replaceFirst(rule.get(0), rule.get(1)).split("\\.", 2);
        if (parts.length == 1) {
            return parts[0];
        }
        String struct = "struct " + parts[0].toLowerCase(Locale.ROOT);
        return parts[1].equals("SIZE")
                ? "sizeof(" + struct + ")"
                : "offsetof(" + struct + ", " + parts[1].toLowerCase(Locale.ROOT) + ")";
    }
}
