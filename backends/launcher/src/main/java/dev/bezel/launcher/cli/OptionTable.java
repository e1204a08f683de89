package dev.bezel.launcher.cli;

import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ScopeType;

/**
 * Declares a command's options in code. The options of a plain run are declared this way, since the first annotation
 * that picocli reads adds about 7% to an app's start.
 */
final class OptionTable {
    private final CommandSpec command;
    private final ScopeType scope;

    /** An option that takes a value. */
    record Valued<T>(OptionSpec spec, Class<T> type) {
        Optional<T> value() {
            return Optional.ofNullable(type.cast(spec.getValue()));
        }

        boolean isGiven() {
            return value().isPresent();
        }

        /** Returns the value of an option that {@link #isGiven}. */
        T get() {
            return value().orElseThrow();
        }

        /** Returns the option as words for another command line, or none if it is not given. */
        List<String> words() {
            return isGiven() ? List.of(spec.longestName(), get().toString()) : List.of();
        }
    }

    /** An option that takes none. */
    record Flag(OptionSpec spec) {
        boolean isGiven() {
            return spec.<Boolean>getValue();
        }
    }

    OptionTable(CommandSpec command, ScopeType scope) {
        this.command = command;
        this.scope = scope;
    }

    <T> Valued<T> valued(String name, String label, Class<T> type, String description) {
        return new Valued<>(add(OptionSpec.builder(name).paramLabel(label).type(type), description), type);
    }

    Flag flag(String name, String description) {
        return new Flag(add(OptionSpec.builder(name).type(boolean.class).initialValue(false), description));
    }

    OptionSpec add(OptionSpec.Builder option, String description) {
        OptionSpec spec = option.description(description).scopeType(scope).build();
        command.addOption(spec);
        return spec;
    }
}
