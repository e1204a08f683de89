package dev.bezel.controllers.internal.keyscan;

/** A line went to a level at a time. */
public record LineEdge(int gpio, boolean high, long nanos) {}
