package dev.bezel;

import dev.bezel.widget.Widget;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;

/**
 * Which key opened each of an app's open screens, and where the focus was then. No other key is kept, since the rest of
 * a {@link Route} can be read from the screens themselves.
 */
final class KeyHistory {
    private final AppScreens screens;

    /** Each route ends where the focus last was on its screen. */
    private final Map<Widget, Route> routes = new WeakHashMap<>();

    KeyHistory(AppScreens screens) {
        this.screens = screens;
    }

    /** Runs what a key does, and notes the screens that it opens. */
    void record(String key, Consumer<KeyTarget> again, Runnable press) {
        List<Widget> before = screens.stack();
        Widget top = before.get(before.size() - 1);
        Optional<Route> here = routeTo(top).map(route -> route.endingAt(screens.positionOrNone()));
        here.ifPresent(route -> routes.put(top, route));
        press.run();
        List<Widget> after = screens.stack();
        List<Widget> opened =
                after.stream().filter(screen -> !before.contains(screen)).toList();
        if (here.isPresent() && !opened.isEmpty()) {
            Route route = here.get()
                    .then(new Route.Opening(here.get().end(), key, again, screens.titleOrNone(), after.size()));
            opened.forEach(screen -> routes.put(screen, route));
        }
    }

    /** Notes the route by which the current screen has been opened without a key. */
    void arrivedBy(Route route) {
        List<Widget> stack = screens.stack();
        routes.put(stack.get(stack.size() - 1), route);
    }

    /** Returns the route to the focus. It stops before a screen that no key opened, such as a timer's message. */
    Route current() {
        List<Widget> stack = screens.stack();
        for (int i = stack.size() - 1; ; i--) {
            Optional<Route> route = routeTo(stack.get(i));
            if (route.isPresent()) {
                return i == stack.size() - 1 ? route.get().endingAt(screens.positionOrNone()) : route.get();
            }
        }
    }

    private Optional<Route> routeTo(Widget screen) {
        List<Widget> stack = screens.stack();
        Optional<Route> known = Optional.ofNullable(routes.get(screen));
        boolean isStart = screen.equals(stack.get(0)) || screens.startPages().contains(screen);
        if (!isStart || known.filter(route -> !route.openings().isEmpty()).isPresent()) {
            return known;
        }
        int closed = (int) screens.startPages().stream()
                .filter(page -> !stack.contains(page))
                .count();
        return Optional.of(new Route(closed, List.of(), known.map(Route::end).orElse(List.of())));
    }
}
