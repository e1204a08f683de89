package dev.bezel.demo.gallery;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.bar;
import static dev.bezel.Widgets.bigDigits;
import static dev.bezel.Widgets.chart;
import static dev.bezel.Widgets.choice;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.date;
import static dev.bezel.Widgets.decimal;
import static dev.bezel.Widgets.divider;
import static dev.bezel.Widgets.drawing;
import static dev.bezel.Widgets.duration;
import static dev.bezel.Widgets.each;
import static dev.bezel.Widgets.grid;
import static dev.bezel.Widgets.icon;
import static dev.bezel.Widgets.ipv4;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.marquee;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.pages;
import static dev.bezel.Widgets.paragraph;
import static dev.bezel.Widgets.pin;
import static dev.bezel.Widgets.row;
import static dev.bezel.Widgets.slider;
import static dev.bezel.Widgets.spacer;
import static dev.bezel.Widgets.sparkline;
import static dev.bezel.Widgets.spinner;
import static dev.bezel.Widgets.statusBar;
import static dev.bezel.Widgets.text;
import static dev.bezel.Widgets.time;
import static dev.bezel.Widgets.title;
import static dev.bezel.Widgets.toggle;

import dev.bezel.Ui;
import dev.bezel.canvas.Ink;
import dev.bezel.menu.PinLock;
import dev.bezel.settings.Ipv4;
import dev.bezel.settings.PinCode;
import dev.bezel.state.ListState;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.widget.Align;
import dev.bezel.widget.Icon;
import dev.bezel.widget.Widget;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** One small screen for each widget. Each method, with its comment, is a section of docs/widgets.md. */
final class Exhibits {
    private final Ui ui;
    private final Value<Double> level;
    private final Value<Double> balance;
    private final ListState<Double> history;

    enum Mode {
        BAKE,
        HOT_AIR,
        GRILL
    }

    Exhibits(Ui ui, Signals signals) {
        this.ui = ui;
        this.level = signals.level;
        this.balance = signals.balance;
        this.history = signals.history;
    }

    Map<String, Supplier<Widget>> byName() {
        Map<String, Supplier<Widget>> all = new LinkedHashMap<>();
        all.put("Labels", this::labels);
        all.put("Paragraph", this::wrapped);
        all.put("Marquee", this::sliding);
        all.put("Alphabets", this::alphabets);
        all.put("Big digits", this::digits);
        all.put("Bars", this::bars);
        all.put("Vertical bars", this::verticalBars);
        all.put("Sparkline", this::spark);
        all.put("Strip chart", this::stripChart);
        all.put("Icons", this::icons);
        all.put("Drawing", this::painted);
        all.put("Title and status", this::bands);
        all.put("Grid and buttons", this::buttons);
        all.put("Pages", this::paged);
        all.put("Menu", this::items);
        all.put("Numbers", this::numbers);
        all.put("Time and date", this::times);
        all.put("Text and address", this::entry);
        all.put("Changing rows", this::changing);
        all.put("PIN", this::locked);
        all.put("Dialogs", this::dialogs);
        all.put("Toast", this::toasting);
        all.put("Progress", this::working);
        return all;
    }

    /** A label shows any value. Another font counts on graphic panels only. */
    private Widget labels() {
        return column(
                label("Oven").font(Font.large()).align(Align.CENTER),
                row(label("Top heat"), spacer(), label(level.map(n -> Math.round(n) + "%")))
                        .padding(2));
    }

    /** Text wraps. When it does not fit, up and down scroll it; with `paging()` it turns its own pages. */
    private Widget wrapped() {
        return paragraph("Let the oven cool. Take out the racks, wipe the inside with a damp cloth, and leave the door"
                        + " open until it is dry. Never use a steam cleaner, or anything that scratches the glass.")
                .padding(2, 0);
    }

    /** A marquee slides only while its text is too long. */
    private Widget sliding() {
        return column(
                title("Now playing"),
                marquee("Symphony No. 9 in E minor, From the New World: II. Largo")
                        .padding(2));
    }

    /** Any string is safe. A character panel takes what its ROM lacks from CGRAM. */
    private Widget alphabets() {
        return column(label("Grüße, Łukasz"), label("Мотор 25 µA"), label("Ωμέγα"), label("コーヒー"))
                .gap(2)
                .padding(2);
    }

    /** Digits are as large as there is room for, and plain text where there is none. */
    private Widget digits() {
        return bigDigits(level.map(n -> String.format(Locale.ROOT, "%.1f°C", n)))
                .align(Align.CENTER, Align.CENTER);
    }

    /** Bars are exact to the dot on character cells too. `aroundZero` fills either way from the middle. */
    private Widget bars() {
        return row(
                        column(label("Level"), label("Trim")).gap(4),
                        column(bar(level).range(0, 100), bar(balance).aroundZero(50))
                                .gap(4)
                                .grow())
                .gap(5)
                .padding(2)
                .align(Align.FILL, Align.CENTER);
    }

    /** A vertical bar fills from the bottom. */
    private Widget verticalBars() {
        return row(
                        bar(Value.of(15)).vertical(),
                        bar(level).vertical(),
                        bar(Value.of(90)).vertical())
                .gap(10)
                .padding(4)
                .align(Align.CENTER);
    }

    /** A sparkline fits itself to its numbers. `ListState.keepingLast(60)` makes a history for it. */
    private Widget spark() {
        return row(label("Load"), sparkline(history).grow()).gap(5).padding(2).align(Align.FILL, Align.CENTER);
    }

    /** A strip chart has a fixed scale, and slides once it is full. */
    private Widget stripChart() {
        return chart(history).range(0, 100).span(60).padding(2);
    }

    /** Icons fit one cell. `picture(GreyImage.read(file).dithered())` shows a PNG, a PBM or an XBM. */
    private Widget icons() {
        return row(icon(Icon.FLAME), icon(Icon.DROP), icon(Icon.BELL), icon(Icon.LOCK), divider(), spinner())
                .gap(6)
                .align(Align.CENTER, Align.CENTER);
    }

    /** A paint function is called again when its value changes. On a character panel, keep it to eight cells. */
    private Widget painted() {
        return drawing(level, (canvas, percent) -> {
                    double angle = Math.PI * percent / 100;
                    canvas.circle(9, 13, 9, Ink.SET);
                    canvas.line(9, 13, 9 - (int) (7 * Math.cos(angle)), 13 - (int) (7 * Math.sin(angle)), Ink.SET);
                })
                .size(19, 16)
                .align(Align.CENTER, Align.CENTER);
    }

    /** The theme rules a title off from what is below it, and a status bar from what is above. */
    private Widget bands() {
        return column(
                title(row(label("Charger").grow(), icon(Icon.BATTERY))),
                column(item("Cell 1", Value.of("4.12 V")), divider()).padding(2).grow(),
                statusBar(label("Charging").grow(), label("1:42")));
    }

    /** Outside a menu an action is a button. Up and down move the focus through whatever can take it. */
    private Widget buttons() {
        return grid(
                        2,
                        action("Start", () -> ui.toast("Started")),
                        action("Pause", () -> ui.toast("Paused")),
                        action("Stop", () -> ui.toast("Stopped")),
                        action("Close", ui::back))
                .padding(2)
                .align(Align.FILL, Align.CENTER);
    }

    /** Up and down turn the page. */
    private Widget paged() {
        return pages(
                column(title("Nozzle"), item("Now", Value.of("214°C")).padding(2)),
                column(title("Bed"), item("Now", Value.of("60°C")).padding(2)),
                column(title("Fan"), bar(level).padding(2)));
    }

    /** Any widget can be a row, and a menu in a menu is a submenu. A long name scrolls while it has the focus. */
    private Widget items() {
        return menu(
                "Oven",
                choice("Mode", State.of(Mode.HOT_AIR)),
                toggle("Lamp", State.of(true)),
                menu("Timer", action("Start", () -> ui.toast("Started"))),
                item("Inside", level.map(n -> Math.round(n) + "°C")),
                toggle("Keep the plates warm after cooking", State.of(false)),
                choice("Rack", State.of("Middle"), List.of("Top", "Middle", "Bottom")),
                action("Switch off", ui::back));
    }

    /** Select starts an edit and commits it; back discards it. With `live()`, each step applies at once. */
    private Widget numbers() {
        return menu(
                "Numbers",
                number("Heat", State.of(180)).range(50, 250).step(5).unit("°C"),
                slider("Fan", State.of(60)).step(10).unit("%").live(),
                decimal("Trim", State.of(new BigDecimal("-0.5"))).range(-1, 1).step(0.1),
                number("Count", State.of(0)).range(0, 10_000));
    }

    /** Select moves on to the next part, and commits after the last. */
    private Widget times() {
        return menu(
                "Timer",
                time("Start", State.of(LocalTime.of(7, 30))),
                duration("Run for", State.of(Duration.ofSeconds(750)), Duration.ofMinutes(59)),
                date("Day", State.of(LocalDate.of(2027, 2, 28))));
    }

    /** Text is entered at its end: up and down go round the alphabet, ← (delete) and ↵ (done). */
    private Widget entry() {
        return menu(
                "Network", text("Name", State.of("OVEN")).maxLength(8), ipv4("IP", State.of(Ipv4.parse("192.0.2.10"))));
    }

    /** Rows can follow a list, and any widget can be hidden or disabled by a value. */
    private Widget changing() {
        ListState<String> jobs = ListState.of(List.of("bracket", "gear"));
        Value<Boolean> empty = jobs.map(List::isEmpty);
        return menu(
                "Queue",
                each(jobs, job -> action(job, () -> jobs.remove(job))),
                action("Refill", () -> jobs.set(List.of("bracket", "gear"))).enabledWhen(empty),
                action("Clear", jobs::clear).visibleWhen(empty.map(isEmpty -> !isEmpty)));
    }

    /**
     * A locked menu asks each time that it is entered, and wrong tries are slowed. `pin(name, code)` changes the PIN.
     */
    private Widget locked() {
        State<PinCode> code = State.of(PinCode.of("0000"));
        return menu("Service", pin("New PIN", code)).lockedBy(new PinLock(code));
    }

    /** A dialog lies over the screen until it is answered. */
    private Widget dialogs() {
        return menu("Jobs", action("Delete", () -> ui.confirm("Delete all jobs?", () -> ui.message("They are gone."))));
    }

    /** A toast goes by itself, or with the next key. */
    private Widget toasting() {
        return menu("Profile", action("Save", () -> ui.toast("Saved")));
    }

    /** A job runs on its own thread, and Cancel interrupts it. `ui.progress(title)` leaves the running to you. */
    private Widget working() {
        return menu(
                "Printer",
                action(
                        "Level bed",
                        () -> ui.progress("Levelling", progress -> {
                            for (int point = 0; point < 16; point++) {
                                progress.report(point / 16.0);
                                Thread.sleep(400);
                            }
                        })));
    }
}
