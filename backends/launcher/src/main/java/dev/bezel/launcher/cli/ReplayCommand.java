package dev.bezel.launcher.cli;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.emulator.EmulatorLog;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.trace.Replay;
import dev.bezel.display.Backlight;
import dev.bezel.image.TextPicture;
import dev.bezel.launcher.console.UsageException;
import dev.bezel.launcher.output.Screenshot;
import dev.bezel.launcher.run.Launch;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Feeds a capture to the emulator, and prints what it decoded, what was wrong, and the glass. */
@Command(
        name = "replay",
        description = "Decodes a logic analyser's capture, checks its timing and draws the glass.",
        sortOptions = false)
final class ReplayCommand implements Runnable {
    private final Launch launch;
    private final Options options;
    private final Map<Rule, Long> breaches = new EnumMap<>(Rule.class);
    private long instructions;

    @Parameters(paramLabel = "CAPTURE.vcd", description = "The module's pins from power-on, as a Value Change Dump.")
    private Path capture = Path.of("");

    @Option(
            names = "--map",
            paramLabel = "PIN=CHANNEL",
            split = ",",
            description = "Takes a pin from a channel with another name, as in RS=CH0 or E=port[2]. D=NAME takes D0 to"
                    + " D7 from a vector.")
    private Map<String, String> channels = new LinkedHashMap<>();

    @Option(names = "--quiet", description = "Leaves the instructions out, and lists only the broken rules.")
    private boolean quiet;

    ReplayCommand(Launch launch, Options options) {
        this.launch = launch;
        this.options = options;
    }

    @Override
    public void run() {
        if (options.trace != null) {
            throw new UsageException("replay reads a trace and cannot write one. Leave out --trace");
        }
        Panel panel = options.setup(launch.defaultPanel()).panel();
        Optional<Screenshot> screenshot =
                Optional.ofNullable(options.screenshot).map(Screenshot::new);
        Map<Pin, String> mapped = new EnumMap<>(Pin.class);
        channels.forEach((pin, channel) -> map(pin, channel, mapped));
        try (InputStream in = Files.newInputStream(capture)) {
            play(Replay.open(panel, in, mapped), panel, screenshot);
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()), e);
        } catch (IOException e) {
            throw UsageException.cannot("replay", capture, e);
        }
    }

    private void play(Replay replay, Panel panel, Optional<Screenshot> screenshot) throws IOException {
        listen(replay.emulator().log(), panel.port(panel.defaultBus()).selects().chipCount() > 1);
        try {
            replay.play();
        } catch (IOException e) {
            if (instructions > 0) {
                report(replay.emulator(), panel, screenshot); // What came before the damage still counts.
            }
            throw e;
        }
        report(replay.emulator(), panel, screenshot);
    }

    private static void map(String name, String channel, Map<Pin, String> mapped) {
        if (name.equalsIgnoreCase("D")) {
            Pin.DATA.forEach(pin -> mapped.put(pin, channel + "[" + Pin.DATA.indexOf(pin) + "]"));
            return;
        }
        Pin named = Arrays.stream(Pin.values())
                .filter(pin -> pin.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new UsageException("--map takes PIN=CHANNEL, and \"" + name
                        + "\" is no pin. Use D or one of " + Arrays.toString(Pin.values())));
        mapped.put(named, channel);
    }

    private void listen(EmulatorLog log, boolean severalChips) {
        PrintWriter out = launch.console().out();
        log.onInstruction(decoded -> {
            instructions++;
            if (!quiet) {
                String chip = severalChips ? "chip " + (decoded.chip() + 1) + "  " : "";
                out.printf(
                        Locale.ROOT,
                        "%12.4f ms  %sRS=%d %02X  %s%n",
                        decoded.nanos() / 1e6,
                        chip,
                        decoded.rs() ? 1 : 0,
                        decoded.value(),
                        decoded.meaning());
            }
        });
        log.onBrokenRule(broken -> {
            breaches.merge(broken.rule(), 1L, Long::sum);
            out.printf(Locale.ROOT, "%12.4f ms  BROKEN %s: %s%n", broken.nanos() / 1e6, broken.rule(), broken.detail());
        });
    }

    private void report(Emulator module, Panel panel, Optional<Screenshot> screenshot) {
        Bitmap glass = module.glass();
        screenshot.ifPresent(file -> file.save(glass, panel.look().under(Backlight.ON, module.contrast()), panel));
        String rules = breaches.entrySet().stream()
                .map(entry -> entry.getKey() + " (" + entry.getValue() + ")")
                .collect(Collectors.joining(", "));
        PrintWriter out = launch.console().out();
        out.print(TextPicture.of(glass, panel.geometry()));
        out.println(instructions + " instructions. "
                + (rules.isEmpty() ? "Every rule was kept." : "Broken rules: " + rules));
        out.flush();
    }
}
