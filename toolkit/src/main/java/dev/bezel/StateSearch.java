package dev.bezel;

import dev.bezel.log.UserStackFrame;
import dev.bezel.state.ListState;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds an app's states through its fields, and through the objects, arrays, lists and maps that those hold. It goes
 * breadth first, so a state gets its shortest name, such as {@code zones[0].target}. It calls none of the app's
 * methods.
 */
final class StateSearch {
    /** A field may lead into a library with a great many objects. */
    private static final int MOST_OBJECTS = 5_000;

    private static final int MOST_ELEMENTS = 100;
    private static final int DEEPEST = 5;

    private final Class<?> home;
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Queue<Found> waiting = new ArrayDeque<>();
    private final Map<Value<?>, String> names = new LinkedHashMap<>();

    private record Found(String name, Object object, int depth) {}

    private StateSearch(App app) {
        this.home = app.getClass().getNestHost();
        Found root = new Found("", app, 0);
        seen.add(app);
        addFields(root, app.getClass(), false);
        addFields(root, home, true); // An app that is a lambda has no fields, and uses those of its class.
        for (Found next = waiting.poll(); next != null; next = waiting.poll()) {
            lookInto(next);
        }
    }

    /** Returns each {@link State} and {@link ListState} with its name. */
    static Map<Value<?>, String> namesIn(App app) {
        return new StateSearch(app).names;
    }

    private void lookInto(Found found) {
        Object object = found.object();
        if (object instanceof State<?> || object instanceof ListState<?>) {
            names.put((Value<?>) object, found.name());
        } else if (object instanceof Object[] array) {
            addElements(found, Arrays.asList(array));
        } else if (isTheApps(object.getClass())) {
            addFields(found, object.getClass(), false);
        } else if (object.getClass().getName().startsWith("java.")) {
            addContent(found);
        }
    }

    private void addContent(Found found) {
        try {
            if (found.object() instanceof List<?> list) {
                addElements(found, list);
            } else if (found.object() instanceof Map<?, ?> map) {
                map.entrySet().stream()
                        .limit(MOST_ELEMENTS)
                        .filter(entry -> entry.getKey() instanceof String
                                || entry.getKey() instanceof Number
                                || entry.getKey() instanceof Enum<?>)
                        .forEach(entry -> add(found, "[" + entry.getKey() + "]", entry.getValue()));
            }
        } catch (ConcurrentModificationException | IndexOutOfBoundsException changing) {
            // Another thread is changing it, and the next search will find the rest.
        }
    }

    private void addElements(Found in, List<?> elements) {
        for (int i = 0; i < Math.min(MOST_ELEMENTS, elements.size()); i++) {
            add(in, "[" + i + "]", elements.get(i));
        }
    }

    private void addFields(Found in, Class<?> type, boolean onlyStatic) {
        for (Class<?> owner = type; owner != null && isTheApps(owner); owner = owner.getSuperclass()) {
            try {
                for (Field field : owner.getDeclaredFields()) {
                    boolean wanted = !onlyStatic || Modifier.isStatic(field.getModifiers());
                    if (wanted
                            && !field.getType().isPrimitive()
                            && !field.getName().contains("$")
                            && field.trySetAccessible()) {
                        add(in, (in.depth() == 0 ? "" : ".") + field.getName(), field.get(in.object()));
                    }
                }
            } catch (IllegalAccessException | LinkageError unreadable) {
                // A field's type may be in a library that is not there. The class's states are then not listed.
            }
        }
    }

    private void add(Found in, String step, @Nullable Object object) {
        boolean isPlain = object instanceof String || object instanceof Number;
        if (object != null && !isPlain && in.depth() < DEEPEST && seen.size() < MOST_OBJECTS && seen.add(object)) {
            waiting.add(new Found(in.name() + step, object, in.depth() + 1));
        }
    }

    private boolean isTheApps(Class<?> type) {
        return type.getNestHost().equals(home) || UserStackFrame.isUsers(type.getName());
    }
}
