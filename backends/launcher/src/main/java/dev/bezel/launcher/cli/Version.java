package dev.bezel.launcher.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine.IVersionProvider;

/** Bezel's version. The build writes it into a resource, since a shaded jar keeps no manifest or module of ours. */
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
        try (InputStream in = Version.class.getResourceAsStream("version.txt")) {
            String version = in == null
                    ? "of an unknown version, because this jar lacks its version.txt"
                    : new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
            return new String[] {"Bezel " + version};
        }
    }
}
