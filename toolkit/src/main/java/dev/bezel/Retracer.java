package dev.bezel;

import dev.bezel.input.Key;
import dev.bezel.probe.Part;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.walk.Step;
import dev.bezel.walk.Structure;
import dev.bezel.widget.Widget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Takes an app along a {@link Route}. Menus, tabs and named screens are entered by their structure. Where only an
 * action leads on, it stops and asks whether to run that, and keeps the answer for as long as the loop runs.
 */
final class Retracer {
    private final KeyTarget keys;
    private final State<Optional<String>> question = State.of(Optional.empty());
    private final Map<List<String>, Boolean> answers = new HashMap<>();
    private volatile boolean asksOnDisplay = true;
    private @Nullable Waiting waiting;

    /**
     * A route that has stopped before one of its openings.
     *
     * @param action tells that opening's action from all others
     */
    private record Waiting(Journey journey, int next, List<String> action) {}

    private record Journey(Route route, RunningApp app, KeyHistory history) {}

    Retracer(KeyTarget keys) {
        this.keys = keys;
    }

    /** Returns the question that waits, which from now on is not asked on the display. Safe from any thread. */
    Value<Optional<String>> takeOverQuestions() {
        asksOnDisplay = false;
        return question;
    }

    /** Returns the route that waits for an answer, so that a further reload does not lose it. */
    Optional<Route> waitingRoute() {
        return Optional.ofNullable(waiting).map(stopped -> stopped.journey().route());
    }

    /** Tells whether the keys now go to a question on the display. */
    boolean isAskingOnDisplay() {
        return waiting != null && asksOnDisplay;
    }

    /** Drops the question unanswered. */
    void giveUp() {
        waiting = null;
        question.set(Optional.empty());
    }

    void retrace(Route route, RunningApp app, KeyHistory history) {
        for (int i = 0;
                i < Math.min(route.closedAtStart(), app.structure.startPages().size());
                i++) {
            app.structure.closeTop();
        }
        goOn(new Journey(route, app, history), 0);
    }

    void answer(boolean repeat) {
        Waiting stopped = waiting;
        giveUp();
        if (stopped != null) {
            answers.put(stopped.action(), repeat);
            goOn(stopped.journey(), stopped.next());
        }
    }

    /** Goes home, and from there by the parts with these indices, as a storyboard counts them. */
    void goTo(List<Integer> indices, RunningApp app, KeyHistory history) {
        giveUp();
        app.idle.touch();
        app.navigator.goHome();
        Structure structure = new Structure(app.structure);
        Object inside = app.structure.stack().get(0);
        for (int index : indices) {
            List<Part> parts = structure.partsOf(inside).list();
            if (index >= parts.size() || !parts.get(index).opens()) {
                return; // The app has changed since the storyboard was made.
            }
            Part part = parts.get(index);
            structure.show(part);
            Route before = history.current();
            inside = structure.open(part);
            if (part.opensScreen()) {
                String key = part.isNamedScreen() ? "" : Key.SELECT.id();
                history.arrivedBy(before.then(new Route.Opening(
                        before.end(),
                        key,
                        target -> {},
                        part.name(),
                        app.structure.stack().size())));
            }
        }
        structure.partsOf(inside).list().stream()
                .filter(Part::canBeShown)
                .findFirst()
                .ifPresent(structure::show);
    }

    private void goOn(Journey journey, int from) {
        journey.app().tasks.guarded(() -> {
            boolean arrived = true;
            for (int i = from; arrived && i < journey.route().openings().size(); i++) {
                arrived = isBypassed(journey, i) || open(journey, i);
            }
            if (arrived) {
                new Structure(journey.app().structure).follow(journey.route().end());
            }
        });
    }

    /** A screen is not needed if a named one later took its place, as happens to a question. */
    private static boolean isBypassed(Journey journey, int index) {
        List<Route.Opening> all = journey.route().openings();
        return all.subList(index + 1, all.size()).stream()
                .anyMatch(later -> later.depth() <= all.get(index).depth()
                        && journey.app().structure.named().stream()
                                .anyMatch(named -> named.name().equals(later.title())));
    }

    /** Tells whether the screen has opened. */
    private boolean open(Journey journey, int index) {
        Route route = journey.route();
        Route.Opening opening = route.openings().get(index);
        AppScreens screens = journey.app().structure;
        Structure structure = new Structure(screens);
        boolean isOnItsScreen = index == 0 || !isBypassed(journey, index - 1);
        Optional<Part> focused = isOnItsScreen ? structure.follow(opening.from()) : Optional.empty();
        Optional<Part> harmless = focused.filter(part -> opening.isBySelect() && part.opensScreen())
                .or(() -> structure.named(opening.title()));
        if (harmless.isPresent()) {
            for (int open = screens.stack().size(); open >= opening.depth(); open--) {
                screens.closeTop();
            }
            structure.open(harmless.get());
            journey.history()
                    .arrivedBy(new Route(route.closedAtStart(), route.openings().subList(0, index + 1), List.of()));
            return true;
        }
        List<Step> position = structure.position();
        boolean isSamePlace = lastName(position).equals(lastName(opening.from()));
        return isSamePlace && !opening.key().isEmpty() && repeatIfAllowed(journey, index, position, structure.title());
    }

    private boolean repeatIfAllowed(Journey journey, int index, List<Step> position, String title) {
        Route.Opening opening = journey.route().openings().get(index);
        List<String> action = new ArrayList<>(List.of(title));
        for (Route.Opening earlier : journey.route().openings().subList(0, index)) {
            earlier.from().forEach(step -> action.add(step.name()));
            action.add(earlier.key());
        }
        position.forEach(step -> action.add(step.name()));
        action.add(opening.key());
        Boolean allowed = answers.get(action);
        if (allowed == null) {
            ask(new Waiting(journey, index, action), nameOf(opening));
        }
        List<Widget> before = journey.app().structure.stack();
        if (Boolean.TRUE.equals(allowed)) {
            opening.again().accept(keys);
        }
        return !before.containsAll(journey.app().structure.stack());
    }

    private void ask(Waiting stopped, String action) {
        waiting = stopped;
        question.set(Optional.of(action));
        if (asksOnDisplay) {
            stopped.journey().app().dialogs.ask(Value.of("Repeat " + action + "?"), given -> {
                if (stopped.equals(waiting) && given == Answer.UNANSWERED) {
                    giveUp();
                } else if (stopped.equals(waiting)) {
                    answer(given == Answer.YES);
                }
            });
        }
    }

    private static String nameOf(Route.Opening opening) {
        String place = lastName(opening.from());
        if (place.isEmpty()) {
            return "the key " + opening.key();
        }
        return opening.isBySelect() ? '"' + place + '"' : "the key " + opening.key() + " on \"" + place + '"';
    }

    private static String lastName(List<Step> position) {
        return position.isEmpty() ? "" : position.get(position.size() - 1).name();
    }
}
