package dev.bezel;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;

/** Collects what a class logs, in place of printing it. */
public final class Logged implements AutoCloseable {
    public final List<String> messages = new CopyOnWriteArrayList<>();

    private final Logger logger;

    public Logged(Class<?> source) {
        logger = Logger.getLogger(source.getName());
        logger.setFilter(entry -> !messages.add(entry.getMessage()));
    }

    @Override
    public void close() {
        logger.setFilter(null);
    }
}
