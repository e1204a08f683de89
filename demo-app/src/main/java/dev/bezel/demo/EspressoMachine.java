package dev.bezel.demo;

import dev.bezel.App;
import dev.bezel.Ui;
import dev.bezel.input.Key;
import dev.bezel.launcher.Launcher;
import dev.bezel.menu.PinLock;
import dev.bezel.text.Translations;
import dev.bezel.theme.ApplianceTheme;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.function.Supplier;

/** The front panel of an espresso machine. The same screens serve every display. The service PIN is 1234. */
public final class EspressoMachine implements App {
    private static final Duration IDLE = Duration.ofMinutes(2);
    private static final Duration ASLEEP = Duration.ofHours(2);

    private final Preferences preferences = new Preferences();
    private final Machine machine = new Machine(preferences);
    private final Translations texts = Translations.of(EspressoMachine.class, "texts", preferences.language);
    private final PinLock serviceLock = new PinLock(preferences.pin);

    public static void main(String[] args) {
        Launcher.run(new EspressoMachine(), args);
    }

    @Override
    public Widget build(Ui ui) {
        preferences.keepIn(ui.settings());
        machine.runOn(ui);
        ui.translations(texts);
        ui.pixelTheme(new ApplianceTheme());
        ui.idleAfter(IDLE);
        ui.sleepAfter(ASLEEP);
        ui.follow(preferences.contrast, ui.contrast()::set);
        ui.follow(preferences.light, percent -> ui.backlight().update(light -> light.withLevel(percent / 100.0)));

        MainMenu menu = new MainMenu(ui, texts, preferences, machine);
        ServiceMenu service = new ServiceMenu(ui, texts, preferences, machine);
        Supplier<Widget> mainMenu = () -> menu.with(service.menu().lockedBy(serviceLock));
        ui.nameScreen(texts.text("menu"), mainMenu);
        ui.nameScreen(texts.text("brew"), () -> new ShotScreen(ui, texts, preferences, machine).screen());
        ui.nameScreen(texts.text("service.chart"), service::boilerChart);
        return HomeScreen.of(texts, preferences, machine).on(Key.SELECT, () -> ui.open(mainMenu.get()));
    }
}
