package dev.bezel.demo.gallery;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.each;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.toggle;

import dev.bezel.App;
import dev.bezel.Ui;
import dev.bezel.launcher.Launcher;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.theme.ApplianceTheme;
import dev.bezel.theme.PixelTheme;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A menu of every widget. Select opens one, and back returns. */
public final class Gallery implements App {
    private static final Duration TICK = Duration.ofMillis(250);

    private final Signals signals = new Signals();

    public static void main(String[] args) {
        Launcher.run(new Gallery(), args);
    }

    @Override
    public Widget build(Ui ui) {
        ui.every(TICK, signals::advance);
        Map<String, Supplier<Widget>> exhibits = new Exhibits(ui, signals).byName();
        exhibits.forEach(ui::nameScreen);
        State<Boolean> themed = State.of(false);
        ui.follow(themed, on -> ui.pixelTheme(on ? new ApplianceTheme() : new PixelTheme()));
        return menu(
                "Gallery",
                each(
                        Value.of(List.copyOf(exhibits.entrySet())),
                        exhibit -> action(
                                exhibit.getKey(),
                                () -> ui.open(exhibit.getValue().get()))),
                toggle("Appliance theme", themed));
    }
}
