package dev.bezel.controllers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.emulator.BrokenRule;
import dev.bezel.controllers.emulator.DecodedInstruction;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.display.Display;
import dev.bezel.image.TextPicture;
import dev.bezel.text.Font;
import dev.bezel.theme.Theme;
import dev.bezel.time.VirtualTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A driver wired to an emulator on virtual time, with a record of what the chips decoded. */
public final class TestModule {
    public final VirtualTime time = new VirtualTime();
    public final List<DecodedInstruction> decoded = new ArrayList<>();
    public final Emulator emulator;
    public final Display display;
    private final Panel panel;
    private final BusKind bus;
    private Bus raw;

    public TestModule(Panel panel) {
        this(panel, panel.controller().buses().contains(BusKind.GPIO8) ? BusKind.GPIO8 : panel.defaultBus());
    }

    public TestModule(Panel panel, BusKind bus) {
        this.panel = panel;
        this.bus = bus;
        this.emulator = panel.emulate(bus, time);
        this.display = panel.open(bus, emulator::set, time);
        emulator.log().onInstruction(decoded::add);
    }

    /** Returns a second bus to the same module, with R/W wired. */
    public Bus readingBus() {
        return panel.bus(bus, emulator, time);
    }

    /** Returns a second bus to the same module, with R/W tied low. */
    public Bus writingBus() {
        return panel.bus(bus, emulator::set, time);
    }

    /** Flushes a picture, checks that the glass shows it with no rule broken, and returns what was sent. */
    public List<DecodedInstruction> show(Bitmap picture) {
        List<DecodedInstruction> sent = send(picture);
        assertThat(emulator.glass()).isEqualTo(picture);
        assertThat(emulator.log().brokenRules()).isEmpty();
        return sent;
    }

    /** Flushes a picture and returns what was sent. */
    public List<DecodedInstruction> send(Bitmap picture) {
        decoded.clear();
        display.flush(picture);
        return List.copyOf(decoded);
    }

    /** Runs the slices of repair that are meant for a span of time. */
    public void repairFor(Duration span) {
        for (Duration left = span; !left.isNegative(); ) {
            left = left.minus(display.repair().orElseThrow());
        }
    }

    /** Sends bytes past the driver, written as {@link #hex} writes them, each with time enough for any instruction. */
    public TestModule write(String bytes) {
        if (raw == null) {
            restPins();
            raw = writingBus();
            raw.settle(500_000_000);
            raw.reset(1_000_000, 1_000_000);
        }
        for (String word : bytes.split(" ", -1)) {
            raw.write(1, word.startsWith("["), HexFormat.fromHexDigits(word.replaceAll("[\\[\\]]", "")), 10_000_000);
        }
        raw.settle(0);
        return this;
    }

    /** Leaves the pins as a new bus expects to find them. */
    public void restPins() {
        panel.port(bus).pins().forEach(pin -> emulator.set(pin, pin.restsHigh()));
    }

    /** Returns lines of text as a picture in the panel's own font. */
    public Bitmap text(String... lines) {
        Font font = Theme.of(panel.geometry()).font();
        Bitmap picture = new Bitmap(panel.geometry().size());
        for (int row = 0; row < lines.length; row++) {
            font.draw(picture.canvas(), lines[row], 0, 8 * row, Ink.SET);
        }
        return picture;
    }

    public String glassAsText() {
        return TextPicture.of(emulator.glass(), panel.geometry());
    }

    /** Lists the dots of the glass that are inked, row by row, each as x/y. */
    public String inked() {
        Bitmap glass = emulator.glass();
        return IntStream.range(0, glass.width() * glass.height())
                .filter(dot -> glass.get(dot % glass.width(), dot / glass.width()))
                .mapToObj(dot -> dot % glass.width() + "/" + dot / glass.width())
                .collect(Collectors.joining(" "));
    }

    /** Returns the top left corner of the glass as dots. */
    public String corner(int width, int height) {
        Bitmap corner = new Bitmap(width, height);
        corner.canvas().blit(emulator.glass(), 0, 0, Ink.SET);
        return corner.toString();
    }

    public List<Rule> brokenRules() {
        return emulator.log().brokenRules().stream()
                .map(BrokenRule::rule)
                .distinct()
                .toList();
    }

    /** Returns the bytes that were sent as hex, with those sent while RS was high in brackets. */
    public static String hex(List<DecodedInstruction> sent) {
        return sent.stream()
                .map(each -> String.format(each.rs() ? "[%02X]" : "%02X", each.value()))
                .collect(Collectors.joining(" "));
    }
}
