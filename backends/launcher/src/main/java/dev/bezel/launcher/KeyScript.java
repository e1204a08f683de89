package dev.bezel.launcher;

import dev.bezel.UiLoop;
import dev.bezel.input.Key;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The steps of {@code --keys}, such as {@code down,select,wait:500,quit}. */
final class KeyScript {
    private static final Pattern WAIT = Pattern.compile("wait:(\\d{1,10})");

    private final List<Consumer<UiLoop>> steps;

    KeyScript(String list) {
        this.steps = Arrays.stream(list.toLowerCase(Locale.ROOT).split(","))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .map(KeyScript::step)
                .toList();
    }

    /** Shows the first screen, and then plays the steps with a frame after each. */
    void play(UiLoop loop, Stopper stopper) {
        loop.runFor(Duration.ZERO);
        for (Consumer<UiLoop> step : steps) {
            if (!stopper.isStopped()) {
                step.accept(loop);
            }
        }
    }

    private static Consumer<UiLoop> step(String word) {
        Matcher wait = WAIT.matcher(word);
        if (wait.matches()) {
            Duration duration = Duration.ofMillis(Long.parseLong(wait.group(1)));
            return loop -> loop.runFor(duration);
        }
        if (word.equals("quit")) {
            return UiLoop::stop;
        }
        for (Key key : Key.values()) {
            if (key.name().equalsIgnoreCase(word)) {
                return loop -> {
                    loop.press(key);
                    loop.runFor(Duration.ZERO);
                };
            }
        }
        throw new UsageException("--keys has \"" + word + "\", which is no key. Use up, down, select, back, quit,"
                + " or wait:500 for milliseconds");
    }
}
