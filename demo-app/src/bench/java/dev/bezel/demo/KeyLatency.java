package dev.bezel.demo;

import dev.bezel.App;
import dev.bezel.UiLoop;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.demo.examples.controller.Controller;
import dev.bezel.demo.examples.player.Player;
import dev.bezel.demo.examples.printer.Printer;
import dev.bezel.display.Display;
import dev.bezel.input.Key;
import dev.bezel.input.Keys;
import dev.bezel.input.Knob;
import dev.bezel.input.NamedKey;
import dev.bezel.input.PanelKey;
import dev.bezel.settings.Settings;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** Times keys to the last byte of their frames, in the example appliances. Every key here changes the picture. */
public final class KeyLatency {
    private static final int WARM_UP_KEYS = 200;
    private static final int KEYS = 500;

    /** Prints a file whose name scrolls. Its menu is opened, moved through and closed. */
    private static final Appliance PRINTER = new Appliance(
            "printer",
            Printer::new,
            List.of(Key.SELECT, Key.SELECT, Key.DOWN, Key.SELECT, Key.SELECT),
            List.of(press(Key.SELECT), press(Key.DOWN), press(Key.DOWN), press(Key.BACK)));

    /** Plays with its spectrum on, while the track and the volume are changed. */
    private static final Appliance PLAYER = new Appliance(
            "player", Player::new, List.of(), List.of(press(Key.DOWN), volume(1), volume(-1), volume(1), volume(-1)));

    /** Moves through its table, and changes between that and the trend, which is a plot. */
    private static final Appliance CONTROLLER = new Appliance(
            "controller",
            Controller::new,
            List.of(),
            List.of(press(Key.DOWN), press(Key.UP), press(NamedKey.of("f2")), press(NamedKey.of("f1"))));

    private record Appliance(String name, Supplier<App> app, List<Key> setUp, List<Consumer<Keys>> keys) {}

    private KeyLatency() {}

    public static void main(String[] args) throws InterruptedException {
        System.out.println("| app | panel, bus | median | 99th percentile | slowest | its own frame, 99th percentile"
                + " | longest frame | longest wait for repair |");
        System.out.println("|---|---|--:|--:|--:|--:|--:|--:|");
        measure(PRINTER, "wh2004a", BusKind.GPIO4, 0);
        measure(PRINTER, "wh2004a", BusKind.PCF8574, 0);
        measure(PRINTER, "wg12864a", BusKind.GPIO8, 0);
        measure(PRINTER, "st7920-128x64", BusKind.SPI, 0);
        measure(PLAYER, "hd44780-16x2", BusKind.GPIO4, 0);
        measure(PLAYER, "hd44780-16x2", BusKind.PCF8574, 0);
        measure(PLAYER, "ssd1306-128x64", BusKind.SPI, 0);
        measure(PLAYER, "ssd1306-128x64", BusKind.I2C, 400);
        measure(PLAYER, "ssd1306-128x64", BusKind.I2C, 0);
        measure(CONTROLLER, "wg24064b", BusKind.GPIO8, 0);
        measure(CONTROLLER, "t6963c-240x64", BusKind.GPIO8, 0);
    }

    /** An I2C speed of 0 leaves the panel's own, which is 100 kHz. */
    private static void measure(Appliance appliance, String name, BusKind bus, int kilohertz)
            throws InterruptedException {
        Panel panel = kilohertz == 0
                ? Panels.named(name)
                : Panels.named(name)
                        .withWait(Wait.SCL_CYCLE, Duration.ofMillis(1).dividedBy(kilohertz));
        KeyTimer time = new KeyTimer();
        Display display = time.timing(panel.open(bus, (pin, high) -> {}, time));
        try (UiLoop loop = new UiLoop(appliance.app().get(), display, time, Settings.inMemory())) {
            for (Key key : appliance.setUp()) {
                loop.keys().press(key);
                loop.runFor(Duration.ofSeconds(1));
                Thread.sleep(300); // A folder is listed on a thread of its own.
                loop.runFor(Duration.ofSeconds(1));
            }
            loop.runFor(Duration.ofSeconds(1));
            pressKeys(appliance, loop, time, WARM_UP_KEYS);
            time.samples.clear();
            time.longestFrame = 0;
            pressKeys(appliance, loop, time, KEYS);
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %s, %s%s | %.1f | %.1f | %.1f | %.1f | %.1f | %.1f |%n",
                appliance.name(),
                name,
                bus,
                kilohertz == 0 ? "" : " at " + kilohertz + " kHz",
                millis(time, KeyTimer.Sample::total, 50),
                millis(time, KeyTimer.Sample::total, 99),
                millis(time, KeyTimer.Sample::total, 100),
                millis(time, KeyTimer.Sample::frame, 99),
                time.longestFrame / 1e6,
                millis(time, KeyTimer.Sample::behindRepair, 100));
    }

    /** One key comes at a random time in each second. */
    private static void pressKeys(Appliance appliance, UiLoop loop, KeyTimer time, int count) {
        Random random = new Random(1);
        for (int i = 0; i < count; i++) {
            Consumer<Keys> key = appliance.keys().get(i % appliance.keys().size());
            time.pressAfter(50_000_000 + random.nextInt(700_000_000), () -> key.accept(loop.keys()));
            loop.runFor(Duration.ofSeconds(1));
        }
    }

    private static double millis(KeyTimer time, ToLongFunction<KeyTimer.Sample> part, int percentile) {
        long[] sorted = time.samples.stream().mapToLong(part).sorted().toArray();
        return sorted[(sorted.length * percentile + 99) / 100 - 1] / 1e6;
    }

    private static Consumer<Keys> press(PanelKey key) {
        return keys -> keys.press(key);
    }

    private static Consumer<Keys> volume(int detents) {
        return keys -> keys.turn(Knob.of("volume"), detents);
    }
}
