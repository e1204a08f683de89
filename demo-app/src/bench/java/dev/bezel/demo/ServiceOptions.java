package dev.bezel.demo;

import java.nio.file.Path;

/** How the benchmarks start another JVM. */
final class ServiceOptions {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** Those of docs/hardware.md with the unit's heap, but for the class archive. */
    static final String WORDS = "-Xmx64m -Xmn4m -XX:+UseSerialGC -XX:TieredStopAtLevel=1"
            + " -XX:-UsePerfData -XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions"
            + " -XX:GuaranteedSafepointInterval=0 -XX:AsyncDeflationInterval=0 -XX:ServiceThreadCleanupInterval=0";

    private ServiceOptions() {}
}
