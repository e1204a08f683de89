package dev.bezel.demo;

import dev.bezel.display.Display;
import dev.bezel.settings.Codec;
import dev.bezel.settings.Ipv4;
import dev.bezel.settings.PinCode;
import dev.bezel.settings.Settings;
import dev.bezel.state.State;
import java.math.BigDecimal;
import java.net.Inet4Address;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;

/** Everything that the machine remembers. */
final class Preferences {
    static final int COOLEST = 85;
    static final int HOTTEST = 98;
    static final int LONGEST_SOAK = 10;
    static final int DIMMEST = 10;
    static final int SHOTS_BETWEEN_DESCALING = 200;
    static final Duration LONGEST_STANDBY = Duration.ofHours(8);
    static final List<Locale> LANGUAGES = List.of(Locale.ENGLISH, Locale.GERMAN);

    final State<Recipe> recipe = State.of(Recipe.ESPRESSO);
    final State<Integer> target = State.of(93);
    final State<Integer> soakSeconds = State.of(3);
    final State<BigDecimal> pressure = State.of(new BigDecimal("9.0"));
    final State<Boolean> wakes = State.of(false);
    final State<LocalTime> wakeTime = State.of(LocalTime.of(7, 0));
    final State<Duration> standbyAfter = State.of(Duration.ofMinutes(30));
    final State<Integer> shotsLeft = State.of(SHOTS_BETWEEN_DESCALING);
    final State<Locale> language = State.of(Locale.ENGLISH);
    final State<Integer> light = State.of(100);
    final State<Integer> contrast = State.of(Display.USUAL_CONTRAST);
    final State<BigDecimal> offset = State.of(new BigDecimal("0.0"));
    final State<String> name = State.of("BAR 1");
    final State<Inet4Address> address = State.of(Ipv4.parse("192.0.2.10"));
    final State<LocalDate> serviced = State.of(LocalDate.of(2026, 1, 15));

    /** The stored form of 1234, since hashing the digits would hold up the start. */
    final State<PinCode> pin =
            State.of(PinCode.parse("pbkdf2-sha256:4:QZWd-8V9Dg0AvnqI:dYk5mdp75I4FewKxmjOSUi80I7CsXn01"));

    void keepIn(Settings settings) {
        settings.bind("shot.recipe", recipe);
        settings.bind("shot.soak", soakSeconds, 0, LONGEST_SOAK);
        settings.bind("shot.pressure", pressure, BigDecimal.valueOf(6), BigDecimal.valueOf(11));
        settings.bind("boiler.target", target, COOLEST, HOTTEST);
        settings.bind("boiler.offset", offset, BigDecimal.valueOf(-5), BigDecimal.valueOf(5));
        settings.bind("schedule.wakes", wakes);
        settings.bind("schedule.time", wakeTime);
        settings.bind("schedule.standby", standbyAfter, Duration.ZERO, LONGEST_STANDBY);
        settings.bind("care.shots-left", shotsLeft, 0, SHOTS_BETWEEN_DESCALING);
        settings.bind(
                "panel.language", language, Codec.forTypeOf(Locale.ENGLISH).only(LANGUAGES::contains, "en or de"));
        settings.bind("panel.light", light, DIMMEST, 100);
        settings.bind("panel.contrast", contrast, DIMMEST, 100);
        settings.bind("service.name", name);
        settings.bind("service.address", address);
        settings.bind("service.date", serviced);
        settings.bind("service.pin", pin);
    }
}
