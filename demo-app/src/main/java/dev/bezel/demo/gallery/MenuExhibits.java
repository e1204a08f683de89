package dev.bezel.demo.gallery;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.each;
import static dev.bezel.Widgets.fileBrowser;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.toggle;
import static dev.bezel.Widgets.wizard;

import dev.bezel.Ui;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.widget.Each;
import dev.bezel.widget.Icon;
import dev.bezel.widget.Widget;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The exhibits of what docs/menus.md describes. They follow those of {@link Exhibits}, in the same form. */
final class MenuExhibits {
    private final Ui ui;

    MenuExhibits(Ui ui) {
        this.ui = ui;
    }

    Map<String, Supplier<Widget>> byName() {
        Map<String, Supplier<Widget>> all = new LinkedHashMap<>();
        all.put("Steered focus", this::steered);
        all.put("Untitled ring", this::ring);
        all.put("Loading rows", this::loading);
        all.put("File browser", this::files);
        all.put("Wizard", this::steps);
        all.put("Your own list", this::own);
        return all;
    }

    /** `focusOn` opens this queue on the track that is playing. See [menus](menus.md#the-focus). */
    private Widget steered() {
        State<String> playing = State.of("Largo");
        Each<String> tracks = each(
                Value.of(List.of("Adagio", "Allegro", "Largo", "Scherzo", "Finale")),
                track -> action(track, () -> playing.set(track)).icon(Icon.PLAY, playing.map(track::equals)));
        return menu("Queue", tracks).focusOn(tracks, playing.get());
    }

    /** This menu has no title, its ends are joined, and its rows have icons. */
    private Widget ring() {
        return menu(
                        "Home",
                        item("Inside", "21°C").icon(Icon.THERMOMETER),
                        toggle("Chime", State.of(true)).icon(Icon.BELL),
                        menu("Timer", action("Start", () -> ui.toast("Started")))
                                .icon(Icon.CLOCK),
                        action("Lock", () -> ui.toast("Locked")).icon(Icon.LOCK))
                .untitled()
                .wrapping();
    }

    /** The rows are fetched on another thread each time that the menu opens. */
    private Widget loading() {
        return menu("Networks").loading(() -> {
            Thread.sleep(1500);
            return List.of(item("Workshop", "-48 dB"), item("Office", "-71 dB"));
        });
    }

    /** A file browser lists the folders first, and never leaves its root. */
    private Widget files() {
        return fileBrowser(
                "Files",
                Path.of("."),
                file -> file.toString().endsWith(".md"),
                file -> ui.toast("Chose " + file.getFileName()));
    }

    /** A wizard leads through steps. Here, Next is disabled until the tank is full. */
    private Widget steps() {
        State<Boolean> full = State.of(false);
        return wizard("Set-up", () -> ui.toast("Ready"))
                .step("Water", toggle("Tank full", full))
                .nextWhen(full)
                .step("Heat", number("Boiler", State.of(93)).range(85, 98).unit("°C"))
                .step("Check", item("Pump", "OK"));
    }

    /** This is the `PickList` from [a widget of your own](#a-widget-of-your-own). */
    private Widget own() {
        return new PickList(Value.of(List.of("PLA", "PETG", "ABS", "ASA", "TPU", "Nylon", "PC", "PVA")), ui::toast);
    }
}
