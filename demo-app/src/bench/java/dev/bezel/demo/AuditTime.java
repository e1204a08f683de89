package dev.bezel.demo;

import static dev.bezel.Widgets.choice;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.slider;
import static dev.bezel.Widgets.time;
import static dev.bezel.Widgets.toggle;

import dev.bezel.Ui;
import dev.bezel.bench.Audit;
import dev.bezel.controllers.Panels;
import dev.bezel.menu.Menu;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Translations;
import dev.bezel.theme.ApplianceTheme;
import dev.bezel.widget.Widget;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.LocalTime;
import java.util.Locale;

/**
 * The time to audit an app of 200 screens, with eight rows on each and two languages. The first line includes the
 * warming up of the JVM, as a run of the command does.
 */
public final class AuditTime {
    private static final int SCREENS = 200;
    private static final int SUBMENUS = 3;

    private AuditTime() {}

    public static void main(String[] args) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        for (String panel : args.length > 0 ? args : new String[] {"wh2004a", "wg12864a", "wg24064b"}) {
            long cpu = threads.getCurrentThreadCpuTime();
            long start = System.nanoTime();
            Audit audit = Audit.of(AuditTime::build, Panels.named(panel));
            System.out.printf(
                    Locale.ROOT,
                    "%-10s %d screens: %.1f s, and %.1f s of processor time in its thread%n",
                    panel,
                    audit.storyboards().get(0).scenes().size(),
                    (System.nanoTime() - start) / 1e9,
                    (threads.getCurrentThreadCpuTime() - cpu) / 1e9);
        }
    }

    private static Widget build(Ui ui) {
        Translations texts = Translations.of(EspressoMachine.class, "texts", State.of(Locale.ENGLISH));
        ui.translations(texts);
        ui.pixelTheme(new ApplianceTheme());
        return screen(0, texts);
    }

    private static Menu screen(int number, Translations texts) {
        Menu menu = menu(
                texts.text("menu").map(word -> word + " " + number),
                number(texts.text("temperature"), State.of(93)).range(0, 120).unit("°C"),
                slider(texts.text("panel.light"), State.of(50)).unit("%"),
                choice(texts.text("recipe"), State.of(Recipe.LUNGO)).format(recipe -> texts.get("recipe." + recipe)),
                toggle(texts.text("heater"), State.of(true)),
                time(texts.text("schedule.time"), State.of(LocalTime.NOON)));
        for (int next = SUBMENUS * number + 1; next <= SUBMENUS * (number + 1); next++) {
            menu.add(next < SCREENS ? screen(next, texts) : item(texts.text("care.left"), Value.of(next)));
        }
        return menu;
    }
}
