package dev.bezel.demo.examples.player;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.bar;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.each;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.row;
import static dev.bezel.Widgets.slider;
import static dev.bezel.Widgets.spectrum;
import static dev.bezel.Widgets.stack;
import static dev.bezel.Widgets.symbol;
import static dev.bezel.Widgets.toggle;
import static dev.bezel.Widgets.withRoom;

import dev.bezel.App;
import dev.bezel.Ui;
import dev.bezel.controllers.Panels;
import dev.bezel.input.Key;
import dev.bezel.input.Knob;
import dev.bezel.input.NamedKey;
import dev.bezel.launcher.Launcher;
import dev.bezel.menu.Menu;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.theme.ApplianceTheme;
import dev.bezel.theme.Symbol;
import dev.bezel.widget.Align;
import dev.bezel.widget.Each;
import dev.bezel.widget.Label;
import dev.bezel.widget.Widget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;

/**
 * The front panel of a music player. Left and right change the track, play pauses it, and holding play opens the menu.
 * There left and right move, play selects, and holding play goes back.
 */
public final class Player implements App {
    private static final NamedKey PLAY = NamedKey.of("play");
    private static final Knob VOLUME = Knob.of("volume");

    /** Where Debian's xfonts-unifont puts a font that has every script. */
    private static final Path UNIFONT = Path.of("/usr/share/fonts/X11/misc/unifont.pcf.gz");

    private final Deck deck = new Deck();
    private final State<Boolean> showsSpectrum = State.of(true);
    private final State<Integer> saverMinutes = State.of(5);
    private final Font titleFont;
    private final Font listFont;

    /** Makes a player with Bezel's own fonts. It shows a title that they cannot draw in Latin letters. */
    public Player() {
        this.titleFont = Font.bold();
        this.listFont = Font.text();
    }

    /** Makes a player that takes other scripts from a further font. */
    public Player(Font otherScripts) {
        this.titleFont = Font.bold().orElse(otherScripts);
        this.listFont = Font.text().orElse(otherScripts);
    }

    public static void main(String[] args) throws IOException {
        Player player = Files.exists(UNIFONT) ? new Player(Font.read(UNIFONT)) : new Player();
        Launcher.run(player, Panels.named("ssd1306-128x64"), args);
    }

    @Override
    public Widget build(Ui ui) {
        ui.pixelTheme(new ApplianceTheme());
        ui.settings().bind("volume", deck.volume, 0, 100);
        ui.settings().bind("shuffle", deck.shuffle);
        ui.settings().bind("spectrum", showsSpectrum);
        ui.settings().bind("saver-minutes", saverMinutes, 0, 60);
        ui.every(Deck.TICK, deck::tick);

        ui.frontPanel().fallback(NamedKey.LEFT, Key.UP);
        ui.frontPanel().fallback(NamedKey.RIGHT, Key.DOWN);
        ui.frontPanel().fallback(PLAY, Key.SELECT);
        Widget volume = volume();
        ui.on(VOLUME, direction -> {
            deck.volume.update(level -> Math.max(0, Math.min(100, level + 2 * direction)));
            ui.overlay(volume, Duration.ofSeconds(2));
        });

        ui.motion().smoothScrolling(true).screenSlides(true);
        Widget saver = saver();
        ui.follow(saverMinutes, minutes -> ui.motion().screenSaver(Duration.ofMinutes(minutes), saver));

        Menu menu = mainMenu(ui);
        ui.nameScreen("Player", () -> menu);
        return nowPlaying()
                .on(Key.UP, () -> deck.skip(-1))
                .on(Key.DOWN, () -> deck.skip(1))
                .on(Key.SELECT, () -> deck.playing.update(playing -> !playing))
                .on(Key.BACK, () -> ui.open(menu));
    }

    private Widget nowPlaying() {
        Value<String> length = deck.track.map(track -> clock(track.seconds()));
        Value<Double> done =
                Value.combine(deck.position, deck.track, (at, track) -> 100.0 * at.toSeconds() / track.seconds());
        Value<String> details = Value.combine(
                deck.track,
                deck.queue,
                (track, all) -> (all.indexOf(track) + 1) + "/" + all.size() + "  " + track.origin());
        Widget roomy = column(
                        row(
                                        symbol(playState()).align(Align.START, Align.END),
                                        titleOf(deck.track)
                                                .scrolling()
                                                .font(titleFont)
                                                .grow())
                                .gap(3),
                        row(label(details).grow(), label("Shuffle").visibleWhen(deck.shuffle))
                                .font(Font.small()),
                        stack(analyser()).padding(0, 1).grow(),
                        row(elapsed(), bar(done).grow(), label(length)).gap(4))
                .gap(1)
                .padding(2, 0);
        Widget twoLines = column(
                titleOf(deck.track).scrolling(),
                row(elapsed(), stack(analyser()).grow()).gap(5));
        return withRoom(18, 4, roomy, twoLines);
    }

    private Widget elapsed() {
        return label(deck.position.map(at -> clock(at.toSeconds())))
                .blinkingWhen(deck.playing.map(playing -> !playing));
    }

    private Widget analyser() {
        return spectrum(deck.bands).visibleWhen(showsSpectrum);
    }

    private Widget volume() {
        return row(
                        symbol(deck.volume.map(level -> level == 0 ? Symbol.MUTE : Symbol.VOLUME)),
                        bar(deck.volume).grow(),
                        label(deck.volume.map(level -> String.format(Locale.ROOT, "%02d", level))))
                .gap(5);
    }

    private Widget saver() {
        return row(symbol(playState()), label(deck.position.map(at -> clock(at.toSeconds()))))
                .gap(5);
    }

    private Menu mainMenu(Ui ui) {
        Each<Track> tracks = each(deck.queue, track -> queueRow(ui, track));
        Menu queue = menu("Queue", tracks).untitled();
        ui.nameScreen("Queue", () -> queue);
        return menu(
                "Player",
                action("Queue", () -> ui.open(queue.focusOn(tracks, deck.track.get())))
                        .icon(Symbol.LIST),
                toggle("Shuffle", deck.shuffle).icon(Symbol.SHUFFLE),
                toggle("Spectrum", showsSpectrum).icon(Symbol.CHART),
                menu(
                                "Display",
                                slider("Light", ui.contrast()).step(10).live(),
                                number("Saver", saverMinutes)
                                        .range(0, 60)
                                        .format(minutes -> minutes == 0 ? "never" : minutes + " min"))
                        .icon(Symbol.DISPLAY));
    }

    private Widget queueRow(Ui ui, Track track) {
        Widget playing = symbol(Symbol.NOTE).align(Align.END, Align.CENTER).visibleWhen(deck.track.map(track::equals));
        return row(titleOf(Value.of(track)).ellipsized().font(listFont).grow(), playing)
                .gap(2)
                .on(Key.SELECT, () -> {
                    deck.play(track);
                    ui.home();
                });
    }

    private Value<Symbol> playState() {
        return deck.playing.map(playing -> playing ? Symbol.PLAY : Symbol.PAUSE);
    }

    private static Label titleOf(Value<Track> track) {
        return label(track.map(Track::title)).orText(track.map(Track::inLatin));
    }

    private static String clock(long seconds) {
        return String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
    }
}
