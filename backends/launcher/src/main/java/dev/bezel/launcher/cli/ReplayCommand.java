package dev.bezel.launcher.cli;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.emulator.EmulatorLog;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.parse.ValueParser;
import dev.bezel.controllers.trace.Replay;
import dev.bezel.controllers.trace.ReplayOptions;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.display.Backlight;
import dev.bezel.image.TextPicture;
import dev.bezel.launcher.console.UsageException;
import dev.bezel.launcher.output.Screenshot;
import dev.bezel.launcher.run.Launch;
import dev.bezel.launcher.run.PanelSetup;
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
import org.jspecify.annotations.Nullable;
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
    private final BrokenRuleReport breaches;
    private long instructions;

    @Parameters(
            paramLabel = "CAPTURE.vcd",
            description = "The module's pins, or SCL and SDA in front of its expander, as a Value Change Dump.")
    private Path capture = Path.of("");

    @Option(
            names = "--map",
            paramLabel = "PIN=CHANNEL",
            split = ",",
            description = "Takes a pin from a channel with another name, as in RS=CH0 or E=port[2]. D=NAME takes D0 to"
                    + " D7 from a vector.")
    private Map<String, String> channels = new LinkedHashMap<>();

    @Option(names = "--mid-run", description = "Says that the capture began after the module had been set up.")
    private boolean midRun;

    @Option(
            names = "--sample-rate",
            paramLabel = "RATE",
            description = "The analyser's rate, such as 24MHz, if the capture does not show it. Timing"
                    + " faults that are smaller than one sample are not reported.")
    private @Nullable String sampleRate;

    @Option(names = "--quiet", description = "Leaves the instructions out, and lists only the broken rules.")
    private boolean quiet;

    ReplayCommand(Launch launch, Options options) {
        this.launch = launch;
        this.options = options;
        this.breaches = new BrokenRuleReport(launch.console().out());
    }

    @Override
    public void run() {
        if (options.trace.isGiven()) {
            throw new UsageException("replay reads a trace and cannot write one. Leave out --trace");
        }
        PanelSetup setup = options.setup(launch.defaultPanel());
        Panel panel = setup.panel();
        Optional<Screenshot> screenshot = options.screenshot.value().map(Screenshot::new);
        ReplayOptions replayOptions = UsageException.blamingUser(() -> replayOptions(setup));
        try (InputStream in = Files.newInputStream(capture)) {
            play(Replay.open(panel, in, replayOptions), panel, screenshot);
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()), e);
        } catch (IOException e) {
            throw UsageException.cannot("replay", capture, e);
        }
    }

    private ReplayOptions replayOptions(PanelSetup setup) {
        Map<Pin, String> mapped = new EnumMap<>(Pin.class);
        channels.forEach((pin, channel) -> map(pin, channel, mapped));
        ReplayOptions given = ReplayOptions.USUAL.withChannels(mapped);
        if (setup.bus().isExpander()) {
            given = setup.wiring()
                    .flatMap(Wiring::expander)
                    .map(given::withExpander)
                    .orElse(given.withExpander(setup.bus()));
        }
        if (sampleRate != null) {
            given = given.withSampleRate(ValueParser.hertz(sampleRate));
        }
        return midRun ? given.fromMidRun() : given;
    }

    private void play(Replay replay, Panel panel, Optional<Screenshot> screenshot) throws IOException {
        listen(replay.emulator().log(), panel.port(panel.defaultBus()).selects().chipCount() > 1);
        try {
            replay.play();
        } catch (IOException e) {
            if (instructions > 0) {
                report(replay, panel, screenshot); // What came before the damage still counts.
            }
            throw e;
        }
        report(replay, panel, screenshot);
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
        log.onBrokenRule(breaches::add);
    }

    private void report(Replay replay, Panel panel, Optional<Screenshot> screenshot) {
        Emulator module = replay.emulator();
        Bitmap glass = module.glass();
        screenshot.ifPresent(file -> file.save(glass, panel.look().under(Backlight.ON, module.contrast()), panel));
        PrintWriter out = launch.console().out();
        breaches.printRepeats();
        out.print(TextPicture.of(glass, panel.geometry()));
        replay.notes().forEach(out::println);
        boolean dark = instructions > 0 && glass.equals(new Bitmap(glass.size()));
        if (!midRun && (dark || breaches.has(Rule.POWER_ON))) {
            out.println("If the capture began after the module got power, add --mid-run.");
        }
        out.println(instructions + " instructions. " + breaches.summary());
        out.flush();
    }
}
