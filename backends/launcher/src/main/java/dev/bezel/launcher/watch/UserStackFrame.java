package dev.bezel.launcher.watch;

import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;

/** Finds the line of the user's code that an exception came from. */
public final class UserStackFrame {
    private static final Pattern NOT_THE_USERS = Pattern.compile("(java|jdk|sun|picocli|dev\\.bezel(?!\\.demo))\\..*");

    private UserStackFrame() {}

    /** Returns a line such as {@code Oven.java:12: java.lang.ArithmeticException: / by zero}. */
    public static String describe(Throwable failure) {
        boolean wraps = failure instanceof ReflectiveOperationException || failure instanceof LinkageError;
        Throwable cause = wraps ? Objects.requireNonNullElse(failure.getCause(), failure) : failure;
        return Arrays.stream(cause.getStackTrace())
                        .filter(frame ->
                                !NOT_THE_USERS.matcher(frame.getClassName()).matches())
                        .findFirst()
                        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber() + ": ")
                        .orElse("")
                + cause;
    }
}
