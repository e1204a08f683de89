package dev.bezel.javafx;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Skips a test of a window on a Linux without Pango, which comes with GTK and which JavaFX lays text out with. */
public final class NeedsTextLayout implements ExecutionCondition {
    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        return !OS.LINUX.isCurrentOs() || hasPango()
                ? ConditionEvaluationResult.enabled("JavaFX can lay out text")
                : ConditionEvaluationResult.disabled("This machine lacks GTK 3. Install libgtk-3-0 to test the window");
    }

    private static boolean hasPango() {
        return Stream.of("/usr/lib", "/usr/lib64", "/usr/lib/x86_64-linux-gnu", "/usr/lib/aarch64-linux-gnu")
                .anyMatch(folder -> Files.exists(Path.of(folder, "libpangoft2-1.0.so.0")));
    }
}
