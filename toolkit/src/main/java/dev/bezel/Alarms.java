package dev.bezel;

import dev.bezel.state.State;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import dev.bezel.widget.Widget;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An app's alarms, and which of them is in front. Thread-safe: an alarm is raised on the thread that finds the trouble,
 * so that no brief condition and no flood of other work can lose it.
 */
final class Alarms {
    /** The limit is for each severity, so that a flood of notices cannot keep a fatal alarm out. */
    static final int MOST_ALARMS = 1_000;

    private final TaskQueue tasks;
    private final Value<String> okWord;
    private final Runnable dropWaitingKeys;
    private final Consumer<@Nullable Widget> show;
    private final State<Integer> waiting = State.of(0);

    /**
     * Held while a new alarm is compared with the others. That reads their texts, so the UI's thread must not need it.
     */
    private final Object adding = new Object();

    private final Set<Entry> entries = new LinkedHashSet<>();
    /** The one to show is first. */
    private final TreeSet<Entry> raised = new TreeSet<>(
            Comparator.<Entry, Alarm.Severity>comparing(entry -> entry.alarm.severity, Comparator.reverseOrder())
                    .thenComparingLong(entry -> entry.order));

    private long raisings;
    /** Only the UI's thread uses it. */
    private @Nullable Entry shown;

    private static final class Entry {
        private final Alarm alarm;
        private volatile Subscription watching = () -> {};
        private boolean conditionHeld;
        private long order;

        Entry(Alarm alarm) {
            this.alarm = alarm;
        }
    }

    /** {@code show} gets the screen to put in front, or null, on the UI's thread. */
    Alarms(TaskQueue tasks, Value<String> okWord, Runnable dropWaitingKeys, Consumer<@Nullable Widget> show) {
        this.tasks = tasks;
        this.okWord = okWord;
        this.dropWaitingKeys = dropWaitingKeys;
        this.show = show;
    }

    Subscription add(Alarm alarm) {
        synchronized (adding) {
            List<Entry> rivals = allEntries().stream()
                    .filter(known -> known.alarm.severity == alarm.severity)
                    .toList();
            Entry entry = rivals.stream()
                    .filter(known -> known.alarm.isSameAs(alarm) && isRegistered(known))
                    .findFirst()
                    .orElseGet(() -> register(alarm, rivals.size()));
            return () -> withdraw(entry);
        }
    }

    /** Only on the UI's thread. */
    boolean showsFatal() {
        return shown != null && shown.alarm.isFatal();
    }

    /** Returns the alarms that are raised or wait for their condition, in the order of adding. */
    List<Alarm> registered() {
        return allEntries().stream().map(entry -> entry.alarm).toList();
    }

    void close() {
        allEntries().forEach(entry -> entry.watching.cancel());
    }

    private synchronized List<Entry> allEntries() {
        return List.copyOf(entries);
    }

    private Entry register(Alarm alarm, int ofItsSeverity) {
        if (ofItsSeverity >= MOST_ALARMS) {
            throw new IllegalStateException("Too many alarms: " + MOST_ALARMS + " of this severity are waiting."
                    + " Raise one alarm with a text that changes, or with a condition");
        }
        Entry entry = new Entry(alarm);
        synchronized (this) {
            entries.add(entry);
        }
        alarm.condition.ifPresent(condition -> entry.watching = condition.subscribe(() -> check(entry)));
        check(entry);
        return entry;
    }

    /**
     * Reads the condition under the entry's lock, so that of two threads' readings the later one counts. That is not
     * the lock that the UI's thread takes, since a condition is the app's code and may be slow.
     */
    private void check(Entry entry) {
        synchronized (entry) {
            try {
                conditionIs(entry, entry.alarm.condition.map(Value::get).orElse(true));
            } catch (RuntimeException e) { // It would end the sensor's thread, which has only set a state.
                tasks.latest(entry, () -> {
                    throw e;
                });
            }
        }
    }

    private synchronized void conditionIs(Entry entry, boolean holds) {
        boolean began = holds && !entry.conditionHeld;
        entry.conditionHeld = holds;
        if (began && isRegistered(entry) && !isRaised(entry)) {
            entry.order = ++raisings;
            changing(() -> raised.add(entry));
        } else if (!holds && entry.alarm.endsWithCondition() && isRaised(entry)) {
            changing(() -> raised.remove(entry));
        }
    }

    private synchronized void withdraw(Entry entry) {
        if (isRegistered(entry) && !(entry.alarm.isFatal() && isRaised(entry))) {
            entries.remove(entry);
            entry.watching.cancel();
            changing(() -> raised.remove(entry));
        }
    }

    private void acknowledge(Entry entry) {
        if (entry.alarm.canBeAcknowledged() && lower(entry)) {
            entry.alarm.onAcknowledge.run();
        }
    }

    /** An alarm with a condition stays registered, to be raised again. Tells whether it was raised. */
    private synchronized boolean lower(Entry entry) {
        boolean wasRaised = isRaised(entry);
        if (entry.alarm.condition.isPresent()) {
            changing(() -> raised.remove(entry));
        } else {
            withdraw(entry);
        }
        return wasRaised;
    }

    private synchronized boolean isRegistered(Entry entry) {
        return entries.contains(entry);
    }

    /** Raisings count from 1, so an entry that was never raised shares its order with no other in the set. */
    private boolean isRaised(Entry entry) {
        return raised.contains(entry);
    }

    /** A key that was pressed for one screen must not acknowledge an alarm that has taken that screen's place. */
    private void changing(Runnable change) {
        Entry before = front();
        change.run();
        if (front() != null && !Objects.equals(before, front())) {
            dropWaitingKeys.run();
        }
        tasks.latest(this, this::refresh);
    }

    private synchronized @Nullable Entry front() {
        return raised.isEmpty() ? null : raised.first();
    }

    private synchronized int countBehindFront() {
        return Math.max(0, raised.size() - 1);
    }

    private void refresh() {
        Entry front = front();
        waiting.set(countBehindFront());
        if (!Objects.equals(front, shown)) {
            shown = front;
            show.accept(front == null ? null : new AlarmScreen(front.alarm, okWord, waiting, () -> acknowledge(front)));
        }
    }
}
