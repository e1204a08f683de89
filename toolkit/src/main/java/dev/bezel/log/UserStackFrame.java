package dev.bezel.log;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.regex.Pattern;

/** Finds the line of the user's code that an exception came from. */
public final class UserStackFrame {
    private static final Pattern NOT_THE_USERS =
            Pattern.compile("(java|javax|javafx|com\\.sun|jdk|sun|picocli|dev\\.bezel(?!\\.demo))\\..*");

    private UserStackFrame() {}

    /** Returns a line such as {@code Oven.java:12: java.lang.ArithmeticException: / by zero}. */
    public static String describe(Throwable failure) {
        boolean wraps = failure instanceof ReflectiveOperationException
                || failure instanceof LinkageError
                || failure instanceof ExecutionException;
        Throwable cause = wraps ? Objects.requireNonNullElse(failure.getCause(), failure) : failure;
        return Arrays.stream(cause.getStackTrace())
                        .filter(UserStackFrame::isUsers)
                        .findFirst()
                        .map(frame -> place(frame) + ": ")
                        .orElse("")
                + SafeText.of(cause.toString());
    }

    /** Tells whether a frame belongs to neither the JDK nor Bezel. */
    public static boolean isUsers(StackTraceElement frame) {
        return isUsers(frame.getClassName());
    }

    public static boolean isUsers(String className) {
        return !NOT_THE_USERS.matcher(className).matches();
    }

    /** Returns a frame's file and line, such as {@code Oven.java:12}. */
    public static String place(StackTraceElement frame) {
        return frame.getFileName() + ":" + frame.getLineNumber();
    }
}
