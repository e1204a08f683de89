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
    private final Signals signals;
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
        this.signals = signals;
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
        all.putAll(new MenuExhibits(ui).byName());
        all.putAll(new InstrumentExhibits(ui, signals).byName());
        all.putAll(new ThemeExhibits(ui).byName());
        return all;
    }

    /** A label shows any value as text. A different font has an effect only on graphic panels. */
    private Widget labels() {
        return column(
                label("Oven").font(Font.large()).align(Align.CENTER),
                row(label("Top heat"), spacer(), label(level.map(n -> Math.round(n) + "%")))
                        .padding(2));
    }

    /**
     * A paragraph wraps its text. If it does not fit, up and down scroll it. With `paging()`, it turns its pages by
     * itself instead.
     */
    private Widget wrapped() {
        return paragraph("Let the oven cool. Take out the racks, wipe the inside with a damp cloth, and leave the door"
                        + " open until it is dry. Never use a steam cleaner, or anything that scratches the glass.")
                .padding(2, 0);
    }

    /** A marquee is one line of text that slides sideways, but only while the text is too long to fit. */
    private Widget sliding() {
        return column(
                title("Now playing"),
                marquee("Symphony No. 9 in E minor, From the New World: II. Largo")
                        .padding(2));
    }

    /**
     * You can show any string. If a character panel has no built-in glyph for a character, Bezel loads one into CGRAM,
     * the chip's memory for eight custom glyphs.
     */
    private Widget alphabets() {
        return column(label("Grüße, Łukasz"), label("Мотор 25 µA"), label("Ωμέγα"), label("コーヒー"))
                .gap(2)
                .padding(2);
    }

    /** The digits are drawn as large as the room allows. If there is too little room, they show as plain text. */
    private Widget digits() {
        return bigDigits(level.map(n -> String.format(Locale.ROOT, "%.1f°C", n)))
                .align(Align.CENTER, Align.CENTER);
    }

    /**
     * A bar's length is exact to the dot, even on a character panel. With `aroundZero`, it fills from the middle, to
     * the left for negative values and to the right for positive ones.
     */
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

    /**
     * A sparkline is a small graph without axes, which scales itself to fit its numbers. To collect the last 60
     * readings for it, use `ListState.keepingLast(60)`.
     */
    private Widget spark() {
        return row(label("Load"), sparkline(history).grow()).gap(5).padding(2).align(Align.FILL, Align.CENTER);
    }

    /** A strip chart plots the latest numbers on a fixed scale. Once it is full, it slides to the left. */
    private Widget stripChart() {
        return chart(history).range(0, 100).span(60).padding(2);
    }

    /**
     * Each icon fits in one character cell. To show a picture of your own from a PNG, PBM or XBM file, use
     * `picture(GreyImage.read(file).dithered())`.
     */
    private Widget icons() {
        return row(icon(Icon.FLAME), icon(Icon.DROP), icon(Icon.BELL), icon(Icon.LOCK), divider(), spinner())
                .gap(6)
                .align(Align.CENTER, Align.CENTER);
    }

    /**
     * Your paint function is called again whenever the value changes. On a character panel, keep the drawing within
     * eight cells, because each cell needs one of the chip's eight custom glyphs.
     */
    private Widget painted() {
        return drawing(level, (canvas, percent) -> {
                    double angle = Math.PI * percent / 100;
                    canvas.circle(9, 13, 9, Ink.SET);
                    canvas.line(9, 13, 9 - (int) (7 * Math.cos(angle)), 13 - (int) (7 * Math.sin(angle)), Ink.SET);
                })
                .size(19, 16)
                .align(Align.CENTER, Align.CENTER);
    }

    /** On a graphic panel, the theme draws a line below a title and above a status bar. */
    private Widget bands() {
        return column(
                title(row(label("Charger").grow(), icon(Icon.BATTERY))),
                column(item("Cell 1", Value.of("4.12 V")), divider()).padding(2).grow(),
                statusBar(label("Charging").grow(), label("1:42")));
    }

    /**
     * Outside a menu, an action shows as a button. Up and down move the focus from one widget that can take it to the
     * next.
     */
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

    /**
     * Any widget can be a row of a menu, and a menu inside a menu is a submenu. A name that is too long scrolls while
     * its row has the focus.
     */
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

    /**
     * Select starts an edit, and a second select commits it; back discards it. With `live()`, the state is set at every
     * step, without waiting for the commit.
     */
    private Widget numbers() {
        return menu(
                "Numbers",
                number("Heat", State.of(180)).range(50, 250).step(5).unit("°C"),
                slider("Fan", State.of(60)).step(10).unit("%").live(),
                decimal("Trim", State.of(new BigDecimal("-0.5"))).range(-1, 1).step(0.1),
                number("Count", State.of(0)).range(0, 10_000));
    }

    /**
     * These values are edited one part at a time, such as the hour and then the minute. Select moves on to the next
     * part, and commits after the last.
     */
    private Widget times() {
        return menu(
                "Timer",
                time("Start", State.of(LocalTime.of(7, 30))),
                duration("Run for", State.of(Duration.ofSeconds(750)), Duration.ofMinutes(59)),
                date("Day", State.of(LocalDate.of(2027, 2, 28))));
    }

    /**
     * Text is entered one character at a time, at its end. Up and down cycle through the alphabet and two extra signs,
     * ← (delete) and ↵ (done), and select takes the one that shows.
     */
    private Widget entry() {
        return menu(
                "Network", text("Name", State.of("OVEN")).maxLength(8), ipv4("IP", State.of(Ipv4.parse("192.0.2.10"))));
    }

    /**
     * `each` makes a row for every element of a list, and keeps the rows up to date as the list changes. Any widget can
     * also be hidden or disabled by a value.
     */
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
     * A locked menu asks for the PIN each time that it is entered. After repeated wrong PINs, the user has to wait
     * before the next try. `pin(name, code)` is a row that changes the PIN.
     */
    private Widget locked() {
        State<PinCode> code = State.of(PinCode.of("0000"));
        return menu("Service", pin("New PIN", code)).lockedBy(new PinLock(code));
    }

    /** A dialog lies over the screen until it is answered. */
    private Widget dialogs() {
        return menu("Jobs", action("Delete", () -> ui.confirm("Delete all jobs?", () -> ui.message("They are gone."))));
    }

    /** A toast is a brief note. It disappears by itself, or with the next key. */
    private Widget toasting() {
        return menu("Profile", action("Save", () -> ui.toast("Saved")));
    }

    /**
     * The job runs on its own thread, and Cancel interrupts it. To run the work yourself and only show its progress,
     * call `ui.progress(title)` without a job.
     */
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
