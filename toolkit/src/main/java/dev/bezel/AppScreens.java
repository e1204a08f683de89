package dev.bezel;

import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Display;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import dev.bezel.storyboard.Storyboard;
import dev.bezel.text.Word;
import dev.bezel.walk.Screens;
import dev.bezel.walk.Step;
import dev.bezel.walk.Structure;
import dev.bezel.walk.Survey;
import dev.bezel.walk.Target;
import dev.bezel.widget.Widget;
import java.util.ArrayList;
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
        Subscription bare = app.screens.showOnlyFirst();
        List<Step> onFirstScreen = positionOrNone();
        rewind();
        // No layout may come between this and the walk, which learns of a translation when its text is first read.
        Subscription alone = app.views.showOnly(display);
        try {
            return Survey.of(this, target);
        } finally {
            app.tasks.guarded(() -> new Structure(this).follow(onFirstScreen));
            bare.cancel();
            alone.cancel();
            app.tasks.guarded(() -> new Structure(this).follow(position));
        }
    }

    /** What is wrong in a submenu or a tab that is open would be put down to the screen that a walk begins on. */
    private void rewind() {
        try {
            Structure structure = new Structure(this);
            structure.rewind(structure.top());
        } catch (RuntimeException reportedByTheWalk) {
            // The walk then begins where the focus is.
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

    /** They go by number, since a text may be long, or change with a reading, and a widget has none. */
    @Override
    public List<Named> alarms() {
        List<Named> all = new ArrayList<>();
        for (Alarm alarm : app.alarms.registered()) {
            all.add(new Named(
                    "Alarm " + (all.size() + 1),
                    () -> AlarmScreen.preview(alarm, app.language.text(Word.OK), app::goBack)));
        }
        return all;
    }

    @Override
    public boolean isPlaceholder(String key) {
        return key.equals(SoftKeys.FIRST.id()) || key.equals(SoftKeys.LAST.id());
    }

    @Override
    public void languageChanged() {
        app.language.changed();
    }
}
