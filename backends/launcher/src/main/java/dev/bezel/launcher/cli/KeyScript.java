package dev.bezel.launcher.cli;

import dev.bezel.UiLoop;
import dev.bezel.input.Key;
import dev.bezel.input.Keys;
import dev.bezel.launcher.console.UsageException;
import dev.bezel.launcher.run.Run;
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
    private static final Pattern HOLD = Pattern.compile("hold:(\\w+):(\\d{1,10})");
    private static final Pattern TURN = Pattern.compile("turn:([+-]?\\d{1,4})");

    private final List<Consumer<UiLoop>> steps;

    KeyScript(String list) {
        this.steps = Arrays.stream(list.toLowerCase(Locale.ROOT).split(","))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .map(KeyScript::step)
                .toList();
    }

    /** Shows the first screen, and then plays the steps with a frame after each. */
    void play(UiLoop loop, Run run) {
        loop.runFor(Duration.ZERO);
        for (Consumer<UiLoop> step : steps) {
            if (!run.shutdown().isStopped()) {
                run.report().linger();
                step.accept(loop);
            }
        }
    }

    private static Consumer<UiLoop> step(String word) {
        Matcher wait = WAIT.matcher(word);
        Matcher hold = HOLD.matcher(word);
        Matcher turn = TURN.matcher(word);
        if (wait.matches()) {
            return input(keys -> {}, wait.group(1));
        }
        if (hold.matches()) {
            Key key = key(hold.group(1));
            return input(keys -> keys.hold(key), hold.group(2)).andThen(input(keys -> keys.release(key), "0"));
        }
        if (turn.matches()) {
            return input(keys -> keys.turn(Integer.parseInt(turn.group(1))), "0");
        }
        if (word.equals("quit")) {
            return UiLoop::stop;
        }
        Key key = key(word);
        return input(keys -> keys.press(key), "0");
    }

    private static Consumer<UiLoop> input(Consumer<Keys> input, String thenMillis) {
        return loop -> {
            input.accept(loop.keys());
            loop.runFor(Duration.ofMillis(Long.parseLong(thenMillis)));
        };
    }

    private static Key key(String word) {
        return Arrays.stream(Key.values())
                .filter(key -> key.name().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(
                        () -> new UsageException("--keys has \"" + word + "\", which is no key. Use up, down, select,"
                                + " back, quit, turn:3, or wait:500 and hold:up:500 with milliseconds"));
    }
}
