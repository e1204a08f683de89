package dev.bezel;

import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Display;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import dev.bezel.storyboard.Storyboard;
import dev.bezel.walk.Screens;
import dev.bezel.walk.Step;
import dev.bezel.walk.Structure;
import dev.bezel.walk.Survey;
import dev.bezel.walk.Target;
import dev.bezel.widget.Widget;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** A running app's screens, for going through them by their structure. Only the UI's thread may use it. */
final class AppScreens implements Screens {
    private final RunningApp app;

    /** In the order of naming. Any thread may add to it. */
    private final Map<Object, NamedScreen> named = Collections.synchronizedMap(new LinkedHashMap<>());

    private List<Widget> startPages = List.of();

    private record NamedScreen(Value<String> name, Supplier<? extends Widget> screen) {}

    AppScreens(RunningApp app) {
        this.app = app;
    }

    /** Safe from any thread. */
    void name(Value<String> name, Supplier<? extends Widget> screen) {
        named.put(name.get(), new NamedScreen(name, Objects.requireNonNull(screen, "A named screen cannot be null")));
    }

    /** Counts the pages that the app has opened by itself, as it starts, among the named screens. */
    void nameOpenPages() {
        startPages = app.screens.pages().stream().skip(1).toList();
        for (int i = 0; i < startPages.size(); i++) {
            Widget page = startPages.get(i);
            name(Value.of(i == 0 ? "Start" : "Start " + (i + 1)), () -> page);
        }
    }

    List<Widget> startPages() {
        return startPages;
    }

    /**
     * Walks through the app on a display of its own, while the other displays wait, and then puts everything back.
     * Only an edit is lost.
     */
    Storyboard storyboard(String panel, Display display, Supplier<Bitmap> glass) {
        List<Step> position = positionOrNone();
        Target target = new Target(panel, display.geometry(), picture -> {
            display.flush(picture);
            return glass.get();
        });
        Subscription alone = app.views.showOnly(display);
        Subscription bare = app.screens.showOnlyFirst();
        try {
            return Survey.of(this, target);
        } finally {
            bare.cancel();
            alone.cancel();
            app.tasks.guarded(() -> new Structure(this).follow(position));
        }
    }

    /** A name that throws has been reported where it shows. */
    List<Step> positionOrNone() {
        try {
            return new Structure(this).position();
        } catch (RuntimeException e) {
            return List.of();
        }
    }

    String titleOrNone() {
        try {
            return new Structure(this).title();
        } catch (RuntimeException e) {
            return "";
        }
    }

    @Override
    public void layOut() {
        app.screens.layOutAgain();
        app.navigator.focusPath();
    }

    @Override
    public void repaintAll() {
        app.screens.paintAgain();
    }

    @Override
    public Bitmap paint() {
        app.softKeys.refresh();
        app.views.keyed().paint();
        return app.views.keyed().picture();
    }

    @Override
    public List<Widget> stack() {
        return app.screens.widgets();
    }

    @Override
    public void open(Widget screen) {
        app.open(screen);
    }

    @Override
    public void closeTop() {
        app.screens.closable().ifPresent(app.screens::close);
    }

    @Override
    public List<Named> named() {
        List<NamedScreen> all;
        synchronized (named) {
            all = List.copyOf(named.values());
        }
        return all.stream()
                .map(each -> new Named(each.name().get(), each.screen()))
                .toList();
    }

    @Override
    public void languageChanged() {
        app.language.changed();
    }
}
