package dev.bezel.demo;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.choice;
import static dev.bezel.Widgets.decimal;
import static dev.bezel.Widgets.duration;
import static dev.bezel.Widgets.each;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.slider;
import static dev.bezel.Widgets.time;
import static dev.bezel.Widgets.toggle;

import dev.bezel.Progress;
import dev.bezel.Ui;
import dev.bezel.menu.Menu;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import dev.bezel.text.Translations;
import dev.bezel.theme.Symbol;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/** What the owner of the machine can do and set. */
record MainMenu(Ui ui, Translations texts, Preferences preferences, Machine machine) {
    private static final Duration FLUSH = Duration.ofSeconds(4);
    private static final Duration DESCALE = Duration.ofSeconds(45);

    Menu with(Menu service) {
        return menu(
                texts.text("menu"),
                action(texts.text("brew"), this::brew).icon(Symbol.CUP.exceptOnCells()),
                number(texts.text("temperature"), preferences.target)
                        .range(Preferences.COOLEST, Preferences.HOTTEST)
                        .unit("°C")
                        .icon(Symbol.THERMOMETER.exceptOnCells()),
                toggle(texts.text("heater"), machine.heating).icon(Symbol.FLAME.exceptOnCells()),
                shot().icon(Symbol.DROP.exceptOnCells()),
                schedule().icon(Symbol.CLOCK.exceptOnCells()),
                care().icon(Symbol.STAR.exceptOnCells()),
                panel().icon(Symbol.DISPLAY.exceptOnCells()),
                service.icon(Symbol.WRENCH.exceptOnCells()));
    }

    private Menu shot() {
        return menu(
                texts.text("shot"),
                choice(texts.text("recipe"), preferences.recipe).format(recipe -> texts.get("recipe." + recipe)),
                number(texts.text("shot.soak"), preferences.soakSeconds)
                        .range(0, Preferences.LONGEST_SOAK)
                        .unit(" s"),
                decimal(texts.text("shot.pressure"), preferences.pressure)
                        .range(6, 11)
                        .step(0.5)
                        .unit(" bar"),
                menu(
                        texts.text("shot.history"),
                        each(
                                machine.shots,
                                shot -> item(HomeScreen.CLOCK.format(shot.at()), Value.of(shot.seconds() + " s")))));
    }

    private Menu schedule() {
        return menu(
                texts.text("schedule"),
                toggle(texts.text("schedule.on"), preferences.wakes),
                time(texts.text("schedule.time"), preferences.wakeTime).visibleWhen(preferences.wakes),
                duration(texts.text("schedule.standby"), preferences.standbyAfter, Preferences.LONGEST_STANDBY),
                time(texts.text("schedule.clock"), machine.clock));
    }

    private Menu care() {
        Runnable descaled = () -> {
            preferences.shotsLeft.set(Preferences.SHOTS_BETWEEN_DESCALING);
            ui.message(texts.text("care.descale.done"));
        };
        return menu(
                texts.text("care"),
                action(texts.text("care.flush"), () -> pump("care.flush", FLUSH, () -> {}))
                        .enabledWhen(machine.heating),
                action(
                        texts.text("care.descale"),
                        () -> ui.confirm(
                                texts.text("care.descale.ask"), () -> pump("care.descale", DESCALE, descaled))),
                item(texts.text("care.left"), preferences.shotsLeft));
    }

    private Menu panel() {
        return menu(
                texts.text("panel"),
                choice(texts.text("panel.language"), preferences.language, Preferences.LANGUAGES)
                        .format(language -> language.getDisplayLanguage(language))
                        .live(),
                slider(texts.text("panel.light"), preferences.light)
                        .range(Preferences.DIMMEST, 100)
                        .step(10)
                        .unit("%")
                        .live(),
                slider(texts.text("panel.contrast"), preferences.contrast)
                        .range(Preferences.DIMMEST, 100)
                        .step(5)
                        .unit("%")
                        .live());
    }

    private void brew() {
        Runnable start = () -> new ShotScreen(ui, texts, preferences, machine).start();
        if (machine.isHot().get()) {
            start.run();
        } else {
            ui.confirm(texts.text("brew.cold"), start);
        }
    }

    /** Runs the pump for a while behind a progress screen. */
    private void pump(String title, Duration length, Runnable whenDone) {
        Progress progress = ui.progress(texts.text(title));
        AtomicInteger ticks = new AtomicInteger();
        machine.pumping.set(true);
        Subscription reporting = ui.every(
                Machine.TICK, () -> progress.report((double) ticks.incrementAndGet() / length.dividedBy(Machine.TICK)));
        Runnable stop = () -> {
            reporting.cancel();
            machine.pumping.set(false);
            progress.done();
        };
        Subscription finishing = ui.after(length, () -> {
            stop.run();
            whenDone.run();
        });
        progress.onCancel(stop).onCancel(finishing::cancel);
    }
}
