package dev.bezel.demo.examples.printer;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.bar;
import static dev.bezel.Widgets.bigDigits;
import static dev.bezel.Widgets.choice;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.decimal;
import static dev.bezel.Widgets.fileBrowser;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.marquee;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.row;
import static dev.bezel.Widgets.spacer;
import static dev.bezel.Widgets.symbol;
import static dev.bezel.Widgets.title;
import static dev.bezel.Widgets.toggle;
import static dev.bezel.Widgets.withRoom;
import static dev.bezel.Widgets.wizard;

import dev.bezel.Alarm;
import dev.bezel.App;
import dev.bezel.Ui;
import dev.bezel.display.Beep;
import dev.bezel.input.Key;
import dev.bezel.input.Knob;
import dev.bezel.launcher.Launcher;
import dev.bezel.menu.Menu;
import dev.bezel.menu.MenuItem;
import dev.bezel.menu.Wizard;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.theme.ApplianceTheme;
import dev.bezel.theme.Symbol;
import dev.bezel.widget.Align;
import dev.bezel.widget.Widget;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;

/** The front panel of a 3D printer. Turn the knob to move, press it to select, and hold it to go back. */
public final class Printer implements App {
    private static final Beep FINISHED = Beep.of(2000, 150, 100, 150, 100, 400);

    private final Mechanics machine = new Mechanics();
    private final State<Double> zOffset = State.of(0.0);
    private final State<Double> jogStep = State.of(1.0);
    private final Path card;

    /** Makes a printer with a card of sample files. */
    public Printer() {
        this(SampleCard.create());
    }

    /** Makes a printer that prints the G-code files under a folder. */
    public Printer(Path card) {
        this.card = card;
    }

    public static void main(String[] args) {
        Launcher.run(new Printer(), args);
    }

    @Override
    public Widget build(Ui ui) {
        ui.pixelTheme(new ApplianceTheme());
        ui.settings().bind("z-offset", zOffset);
        ui.frontPanel().keyClicks().set(true);
        ui.idleAfter(Duration.ofMinutes(2), 1);
        ui.wakingKeyActs(true);
        ui.every(Duration.ofSeconds(1), () -> {
            if (machine.tick()) {
                machine.stop();
                ui.frontPanel().beep(FINISHED);
                ui.message("The print is finished");
            }
        });
        ui.follow(machine.sensorLoose, loose -> {
            if (loose) {
                machine.stop();
                ui.alarm(Alarm.of("Thermal runaway. Heaters are off.").severity(Alarm.Severity.FATAL));
            }
        });
        Menu menu = mainMenu(ui);
        ui.nameScreen("Printer", () -> menu);
        return status().on(Key.SELECT, () -> ui.open(menu));
    }

    private Widget status() {
        Value<String> state = Value.combine(
                machine.job, machine.heating, (job, heating) -> job.isEmpty() ? heating ? "Heating" : "Ready" : job);
        Widget roomy = column(
                title(marquee(state)),
                row(heater(Symbol.NOZZLE, machine.nozzle), heater(Symbol.BED, machine.bed))
                        .padding(3, 0)
                        .grow(),
                readings().padding(3, 0),
                progress().padding(3, 1));
        Widget fourLines = column(
                row(heaterLine(Symbol.NOZZLE, machine.nozzle), spacer(), heaterLine(Symbol.BED, machine.bed)),
                readings(),
                progress(),
                marquee(state));
        return withRoom(20, 5, roomy, fourLines);
    }

    private static Widget heater(Symbol icon, Mechanics.Heater heater) {
        Widget values = column(
                label(degrees(heater)).font(Font.bold()).blinkingWhen(heater.isBehind()),
                label(heater.target().map(target -> target == 0 ? "off" : "to " + target + "°"))
                        .font(Font.small()));
        return row(symbol(icon).large().align(Align.START, Align.CENTER), values)
                .gap(4)
                .align(Align.START, Align.CENTER)
                .grow();
    }

    private static Widget heaterLine(Symbol icon, Mechanics.Heater heater) {
        return row(
                symbol(icon),
                label(degrees(heater)).blinkingWhen(heater.isBehind()),
                label(heater.target().map(target -> "/" + target)));
    }

    private Widget readings() {
        return row(
                row(symbol(Symbol.FAN), label(machine.fan.map(fan -> fan + "%")))
                        .gap(2),
                spacer(),
                row(symbol(Symbol.GAUGE), label(machine.speed.map(speed -> speed + "%")))
                        .gap(2),
                spacer(),
                label(machine.z.map(z -> "Z " + millimetres(z))));
    }

    private Widget progress() {
        return row(bar(machine.percent).grow(), label(machine.percent.map(done -> done.intValue() + "%")))
                .gap(5);
    }

    private Menu mainMenu(Ui ui) {
        Value<Boolean> idle = machine.printing.map(printing -> !printing);
        return menu(
                "Printer",
                fileBrowser("Print", card, file -> file.toString().endsWith(".gcode"), file -> print(ui, file))
                        .icon(Symbol.SD_CARD)
                        .visibleWhen(idle),
                tuning().icon(Symbol.SLIDERS),
                action("Stop", () -> ui.confirm("Stop this print?", machine::stop))
                        .icon(Symbol.STOP)
                        .visibleWhen(machine.printing),
                action("Preheat", () -> {
                            machine.preheat();
                            ui.home();
                        })
                        .icon(Symbol.FLAME)
                        .visibleWhen(idle),
                moving(ui).icon(Symbol.MOVE).visibleWhen(idle),
                calibration(ui).icon(Symbol.TARGET).visibleWhen(idle),
                menu(
                                "Service",
                                toggle("Key clicks", ui.frontPanel().keyClicks()),
                                action(
                                        "Test runaway",
                                        () -> ui.confirm(
                                                "This halts the printer. Go on?", () -> machine.sensorLoose.set(true))))
                        .icon(Symbol.WRENCH));
    }

    private void print(Ui ui, Path file) {
        machine.print(String.valueOf(file.getFileName()).replaceFirst("\\.gcode$", ""));
        ui.home();
    }

    /** Each detent takes effect at once, and walking away keeps the value. */
    private Menu tuning() {
        return menu(
                "Tune",
                number("Speed", machine.speed)
                        .range(10, 300)
                        .step(5)
                        .unit("%")
                        .keepOnIdle()
                        .icon(Symbol.GAUGE),
                number("Nozzle", machine.nozzle.target())
                        .range(0, 280)
                        .step(5)
                        .unit("°C")
                        .keepOnIdle()
                        .icon(Symbol.NOZZLE),
                number("Bed", machine.bed.target())
                        .range(0, 110)
                        .step(5)
                        .unit("°C")
                        .keepOnIdle()
                        .icon(Symbol.BED),
                number("Fan", machine.fan)
                        .range(0, 100)
                        .step(10)
                        .unit("%")
                        .keepOnIdle()
                        .icon(Symbol.FAN),
                offset().icon(Symbol.TARGET));
    }

    private MenuItem offset() {
        return decimal("Offset", zOffset).range(-2, 2).step(0.02).keepOnIdle();
    }

    private Menu moving(Ui ui) {
        return menu(
                "Move",
                axis(ui, "X", machine.x),
                axis(ui, "Y", machine.y),
                axis(ui, "Z", machine.z),
                choice("Step", jogStep, List.of(0.1, 1.0, 10.0)).format(step -> millimetres(step) + " mm"),
                action("Home all", machine::home));
    }

    private Widget axis(Ui ui, String name, State<Double> position) {
        IntConsumer jog = direction ->
                position.update(now -> Math.max(0, Math.min(Mechanics.TRAVEL_MM, now + direction * jogStep.get())));
        Widget screen = column(
                        title(row(
                                label("Move " + name).grow(), label(jogStep.map(step -> "Step " + millimetres(step))))),
                        bigDigits(position.map(Printer::millimetres))
                                .align(Align.CENTER, Align.CENTER)
                                .padding(0, 2)
                                .grow(),
                        bar(position).range(0, Mechanics.TRAVEL_MM).padding(3, 0))
                .on(Knob.MAIN, jog)
                .on(Key.UP, () -> jog.accept(1))
                .on(Key.DOWN, () -> jog.accept(-1));
        ui.nameScreen(name + " axis", () -> screen);
        return item(name + " axis", position.map(now -> millimetres(now) + " mm"))
                .onSelect(() -> ui.open(screen));
    }

    private Wizard calibration(Ui ui) {
        Value<Boolean> hot = machine.nozzle.celsius().map(celsius -> celsius >= 200);
        Runnable finish = () -> {
            machine.stop();
            ui.toast("Offset saved");
        };
        return wizard("Calibrate", finish)
                .step(
                        "Home the axes",
                        item("Home", machine.homed.map(done -> done ? "done" : "not yet"))
                                .onSelect(machine::home))
                .nextWhen(machine.homed)
                .step("Heat up", action("Start heating", machine::preheat), item("Nozzle", degrees(machine.nozzle)))
                .nextWhen(hot)
                .step("Grip the paper", offset());
    }

    private static Value<String> degrees(Mechanics.Heater heater) {
        return heater.celsius().map(celsius -> Math.round(celsius) + "°");
    }

    private static String millimetres(double length) {
        return String.format(Locale.ROOT, "%.1f", length);
    }
}
