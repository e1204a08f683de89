package dev.bezel.launcher.cli;

import dev.bezel.UiLoop;
import dev.bezel.controllers.internal.parse.KeyNames;
import dev.bezel.input.Keys;
import dev.bezel.input.Knob;
import dev.bezel.input.NamedKey;
import dev.bezel.input.PanelKey;
import dev.bezel.launcher.console.UsageException;
import dev.bezel.launcher.run.Run;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The steps of {@code --keys}, such as {@code down,select,wait:500,quit}. */
final class KeyScript {
    private static final Pattern WAIT = Pattern.compile("(?i)wait:(\\d{1,10})");
    private static final Pattern PRESS = Pattern.compile("(?i)press:(.+)");
    private static final Pattern HOLD = Pattern.compile("(?i)hold:(.+):(\\d{1,10})");
    private static final Pattern TURN = Pattern.compile("(?i)turn:(?:([^:]+):)?([+-]?\\d{1,4})");
    private static final Pattern TYPE = Pattern.compile("(?is)type:(.+)");
    /** Only these keys need no {@code press:}, so that a mistyped step is not taken for a key that does nothing. */
    private static final Pattern BARE_KEY = Pattern.compile("(?i)up|down|select|back|left|right");

    private final List<Consumer<Target>> steps;

    /** What a script is played on. {@code runFor} lets time pass, and ends with the result of the keys on show. */
    record Target(Keys keys, Consumer<Duration> runFor, Runnable quit) {}

    KeyScript(String list) {
        this.steps = Arrays.stream(list.split(","))
                .filter(word -> !word.isBlank())
                .flatMap(KeyScript::stepsOf)
                .toList();
    }

    /** Shows the first screen, and then plays the steps with a frame after each. */
    void play(UiLoop loop, Run run) {
        play(new Target(loop.keys(), loop::runFor, loop::stop), run);
    }

    void play(Target target, Run run) {
        target.runFor().accept(Duration.ZERO);
        for (Consumer<Target> step : steps) {
            if (!run.shutdown().isStopped()) {
                run.report().linger();
                step.accept(target);
            }
        }
    }

    /** A text is a step for each character, and the spaces at its end count too. */
    private static Stream<Consumer<Target>> stepsOf(String word) {
        Matcher type = TYPE.matcher(word.stripLeading());
        if (type.matches() && type.group(1).chars().anyMatch(Character::isISOControl)) {
            throw new UsageException(
                    "--keys cannot type a tab, a line break or another control character. End the text with a comma");
        }
        try {
            return type.matches()
                    ? NamedKey.typing(type.group(1)).stream().map(KeyScript::press)
                    : Stream.of(step(word.strip()));
        } catch (IllegalArgumentException e) {
            throw new UsageException("In --keys, " + e.getMessage(), e);
        }
    }

    private static Consumer<Target> step(String word) {
        Matcher wait = WAIT.matcher(word);
        Matcher press = PRESS.matcher(word);
        Matcher hold = HOLD.matcher(word);
        Matcher turn = TURN.matcher(word);
        if (wait.matches()) {
            return input(keys -> {}, wait.group(1));
        }
        if (press.matches()) {
            return press(KeyNames.parse(press.group(1)));
        }
        if (hold.matches()) {
            PanelKey key = KeyNames.parse(hold.group(1));
            return input(keys -> keys.hold(key), hold.group(2)).andThen(input(keys -> keys.release(key), "0"));
        }
        if (turn.matches()) {
            Knob knob = turn.group(1) == null ? Knob.MAIN : Knob.of(turn.group(1));
            return input(keys -> keys.turn(knob, Integer.parseInt(turn.group(2))), "0");
        }
        if (word.equalsIgnoreCase("quit")) {
            return target -> target.quit().run();
        }
        if (BARE_KEY.matcher(word).matches()) {
            return press(PanelKey.named(word));
        }
        throw new UsageException("--keys has \"" + word + "\", which is no key. Use up, down, left, right, select,"
                + " back, quit, press:play, type:27, press:comma, turn:3, turn:volume:3, or wait:500 and hold:up:500"
                + " with milliseconds");
    }

    private static Consumer<Target> press(PanelKey key) {
        return input(keys -> keys.press(key), "0");
    }

    private static Consumer<Target> input(Consumer<Keys> input, String thenMillis) {
        return target -> {
            input.accept(target.keys());
            target.runFor().accept(Duration.ofMillis(Long.parseLong(thenMillis)));
        };
    }
}
