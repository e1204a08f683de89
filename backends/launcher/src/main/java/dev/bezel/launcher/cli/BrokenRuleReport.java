package dev.bezel.launcher.cli;

import dev.bezel.controllers.emulator.BrokenRule;
import dev.bezel.controllers.emulator.Rule;
import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Prints the rules that a capture breaks. Of faults that differ only in their figures, it prints a few and counts the
 * rest.
 */
final class BrokenRuleReport {
    private static final int MOST_EXAMPLES = 3;

    /** A measured time, or an address, a code or a count. */
    private static final Pattern FIGURE = Pattern.compile(" but got .*|\\b(?:\\d+|[\\dA-F]{2,4})\\b");

    private final PrintWriter out;
    private final Map<String, Group> groups = new LinkedHashMap<>();
    private final Map<Rule, Long> totals = new EnumMap<>(Rule.class);

    private static final class Group {
        final BrokenRule first;
        final Set<String> examples = new HashSet<>();
        long lastNanos;
        long count;

        Group(BrokenRule first) {
            this.first = first;
        }
    }

    BrokenRuleReport(PrintWriter out) {
        this.out = out;
    }

    void add(BrokenRule broken) {
        totals.merge(broken.rule(), 1L, Long::sum);
        Group group = groups.computeIfAbsent(
                broken.rule() + FIGURE.matcher(broken.detail()).replaceAll(""), kind -> new Group(broken));
        group.count++;
        group.lastNanos = broken.nanos();
        if (group.examples.size() < MOST_EXAMPLES && group.examples.add(broken.detail())) {
            out.printf(Locale.ROOT, "%12.4f ms  BROKEN %s: %s%n", broken.nanos() / 1e6, broken.rule(), broken.detail());
        }
    }

    boolean has(Rule rule) {
        return totals.containsKey(rule);
    }

    /** Prints one line for each kind of fault that happened more often than it was printed. */
    void printRepeats() {
        groups.values().stream()
                .filter(group -> group.count > group.examples.size())
                .forEach(group -> out.printf(
                        Locale.ROOT,
                        "%d times from %.4f to %.4f ms, like %s: %s%n",
                        group.count,
                        group.first.nanos() / 1e6,
                        group.lastNanos / 1e6,
                        group.first.rule(),
                        group.first.detail()));
    }

    String summary() {
        return totals.isEmpty()
                ? "Every rule was kept."
                : totals.entrySet().stream()
                        .map(entry -> entry.getKey() + " (" + entry.getValue() + ")")
                        .collect(Collectors.joining(", ", "Broken rules: ", ""));
    }
}
