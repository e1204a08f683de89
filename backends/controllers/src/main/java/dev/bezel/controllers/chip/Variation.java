package dev.bezel.controllers.chip;

import java.util.function.Function;

/**
 * One way in which modules with a chip differ, such as their ROM.
 *
 * @param key its key in a wiring file
 * @param apply takes the key's value, and gives the varied controller or throws {@link IllegalArgumentException}
 */
public record Variation(String key, Function<String, Controller> apply) {}
