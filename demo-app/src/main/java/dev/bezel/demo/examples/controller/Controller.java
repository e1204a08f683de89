package dev.bezel.demo.examples.controller;

import static dev.bezel.Widgets.bar;
import static dev.bezel.Widgets.checkBox;
import static dev.bezel.Widgets.decimal;
import static dev.bezel.Widgets.gauge;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.password;
import static dev.bezel.Widgets.plot;
import static dev.bezel.Widgets.row;
import static dev.bezel.Widgets.symbol;
import static dev.bezel.Widgets.table;
import static dev.bezel.Widgets.tabs;
import static dev.bezel.Widgets.text;
import static dev.bezel.Widgets.time;
import static dev.bezel.Widgets.toggle;
import static dev.bezel.Widgets.wifiCode;

import dev.bezel.App;
import dev.bezel.Edge;
import dev.bezel.FrontPanel;
import dev.bezel.Ui;
import dev.bezel.controllers.Panels;
import dev.bezel.input.NamedKey;
import dev.bezel.launcher.Launcher;
import dev.bezel.settings.Settings;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.theme.ApplianceTheme;
import dev.bezel.theme.Symbol;
import dev.bezel.widget.Align;
import dev.bezel.widget.Tabs;
import dev.bezel.widget.Widget;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The front panel of a controller for four heaters. The soft keys F1 to F4, at the right of the glass, choose the
 * screen. The keypad has digits, a point, up, down, select and back.
 */
public final class Controller implements App {
    private static final List<NamedKey> SOFT_KEYS =
            Stream.of("f1", "f2", "f3", "f4").map(NamedKey::of).toList();

    private final List<Channel> channels = List.of(
            new Channel("Boiler", 80, 42, 120),
            new Channel("Dryer", 55, 54, 90),
            new Channel("Tank", 65, 56, 57),
            new Channel("Floor", 32, 32, 45));
    private final List<Day> week = Stream.of(DayOfWeek.values()).map(Day::new).toList();
    private final State<Boolean> followsSchedule = State.of(false);
    private final State<String> network = State.of("Plant");
    private final State<String> password = State.of("");

    /** When the heaters run on one day of the week. */
    private record Day(DayOfWeek day, State<Boolean> runs, State<LocalTime> from, State<LocalTime> to) {
        Day(DayOfWeek day) {
            this(
                    day,
                    State.of(day.compareTo(DayOfWeek.SATURDAY) < 0),
                    State.of(LocalTime.of(6, 30)),
                    State.of(LocalTime.of(18, 0)));
        }

        String name() {
            return day.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
        }

        boolean includes(LocalDateTime now) {
            LocalTime time = now.toLocalTime();
            return now.getDayOfWeek() == day && runs.get() && !time.isBefore(from.get()) && time.isBefore(to.get());
        }
    }

    /** Makes a controller whose tank cannot reach its set point, so that there is an alarm to see. */
    public Controller() {}

    public static void main(String[] args) {
        Launcher.run(new Controller(), Panels.WG24064B, args);
    }

    @Override
    public Widget build(Ui ui) {
        ui.pixelTheme(new ApplianceTheme());
        keepIn(ui.settings());
        ui.every(Channel.SAMPLE, () -> {
            LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault());
            boolean scheduled = !followsSchedule.get() || week.stream().anyMatch(day -> day.includes(now));
            channels.forEach(channel -> channel.tick(scheduled));
        });
        ui.idleAfter(Duration.ofMinutes(5));

        FrontPanel panel = ui.frontPanel();
        panel.softKeys(Edge.RIGHT, SOFT_KEYS.toArray(NamedKey[]::new));
        panel.softKey(SOFT_KEYS.get(0), "Channels", ui::home);
        bindScreen(ui, SOFT_KEYS.get(1), "Trend", ui.exemptFromIdle(trend()));
        bindScreen(ui, SOFT_KEYS.get(2), "Schedule", schedule(ui));
        bindScreen(ui, SOFT_KEYS.get(3), "Network", network());
        channels.forEach(channel -> ui.nameScreen(channel.name, () -> settingsOf(channel)));
        week.forEach(day -> ui.nameScreen(day.name(), () -> settingsOf(day)));
        return overview(ui);
    }

    private void keepIn(Settings settings) {
        for (Channel channel : channels) {
            String key = channel.name.toLowerCase(Locale.ROOT);
            settings.bind(key + ".set-point", channel.setPoint, 0.0, 120.0);
            settings.bind(key + ".band", channel.band, 0.5, 20.0);
            settings.bind(key + ".enabled", channel.enabled);
        }
        for (Day day : week) {
            String key = day.name().toLowerCase(Locale.ROOT);
            settings.bind(key + ".runs", day.runs());
            settings.bind(key + ".from", day.from());
            settings.bind(key + ".to", day.to());
        }
        settings.bind("schedule", followsSchedule);
        settings.bind("wifi.network", network);
        settings.bind("wifi.password", password);
    }

    /** The soft keys' screens take each other's place, so back always leads to the channels. */
    private static void bindScreen(Ui ui, NamedKey key, String name, Widget screen) {
        ui.nameScreen(name, () -> screen);
        ui.frontPanel().softKey(key, name, () -> {
            ui.home();
            ui.open(screen);
        });
    }

    private Widget overview(Ui ui) {
        return table(channels)
                .column("Channel", channel -> label(channel.name))
                .column("Now", Align.END, channel -> label(degrees(channel.celsius)))
                .column("Set", Align.END, channel -> label(degrees(channel.setPoint)))
                .column("Output", Align.FILL, channel -> bar(channel.output))
                .optional()
                .column("", Align.END, Controller::warning)
                .onSelect(channel -> ui.open(settingsOf(channel)));
    }

    private static Widget warning(Channel channel) {
        return symbol(Symbol.WARNING).blinkingWhen(channel.alarm).visibleWhen(channel.alarm);
    }

    /** The set point has the focus, so typing a number is all that it takes. */
    private static Widget settingsOf(Channel channel) {
        return row(
                        menu(
                                        channel.name,
                                        decimal("Set point", channel.setPoint)
                                                .range(0, 120)
                                                .step(0.5)
                                                .unit("°C"),
                                        decimal("Alarm band", channel.band)
                                                .range(0.5, 20)
                                                .step(0.5)
                                                .unit("°C"),
                                        toggle("Heater", channel.enabled))
                                .grow(2),
                        gauge(channel.celsius)
                                .range(0, 120)
                                .unit("°C")
                                .decimals(1)
                                .padding(2)
                                .grow())
                .gap(2);
    }

    private Widget trend() {
        Tabs pairs = tabs();
        for (int i = 0; i < channels.size(); i += 2) {
            Channel first = channels.get(i);
            Channel second = channels.get(i + 1);
            pairs.tab(
                    first.name + ", " + second.name,
                    plot().series(first.name, first.history)
                            .series(second.name, second.history)
                            .limit(first.setPoint)
                            .unit("°")
                            .decimals(1)
                            .sampledEvery(Channel.SAMPLE)
                            .padding(2, 0));
        }
        return pairs;
    }

    private Widget schedule(Ui ui) {
        Stream<Widget> days =
                week.stream().map(day -> item(day.name(), hoursOf(day)).onSelect(() -> ui.open(settingsOf(day))));
        return menu(
                "Schedule",
                Stream.concat(Stream.of(toggle("Follow it", followsSchedule)), days)
                        .toList());
    }

    private static Value<String> hoursOf(Day day) {
        return Value.combine(day.runs(), day.from(), day.to(), (runs, from, to) -> runs ? from + " – " + to : "off");
    }

    private static Widget settingsOf(Day day) {
        return menu(
                day.name(),
                checkBox("Heaters run", day.runs()),
                time("From", day.from())
                        .validate(from -> from.isBefore(day.to().get()), "Must be before the end")
                        .visibleWhen(day.runs()),
                time("To", day.to())
                        .validate(to -> to.isAfter(day.from().get()), "Must be after the start")
                        .visibleWhen(day.runs()));
    }

    /** The code lets a phone join the controller's own network. */
    private Widget network() {
        return row(
                        menu(
                                        "Network",
                                        text("Name", network)
                                                .keyboard()
                                                .validate(name -> !name.isBlank(), "Give it a name"),
                                        password("Password", password)
                                                .validate(
                                                        key -> key.length() >= 8 && key.length() <= 63,
                                                        "Use 8 to 63 characters"),
                                        label("Scan the code to join"))
                                .grow(),
                        wifiCode(network, password).quietZone(1).align(Align.CENTER, Align.CENTER))
                .gap(2);
    }

    private static Value<String> degrees(Value<Double> celsius) {
        return celsius.map(now -> String.format(Locale.ROOT, "%.1f°", now));
    }
}
