package dev.bezel.launcher.remote.ssh;

import dev.bezel.launcher.console.UsageException;
import dev.bezel.log.SafeText;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The systemd unit that runs an app as the service {@code panel}.
 *
 * @param options further words for the app's command line
 * @param shared whether viewers can attach to {@link #SOCKET}
 */
public record ServiceUnit(String user, List<String> options, boolean shared) {
    public static final String SOCKET = "/run/panel/share";

    /** Refuses what is no user's name. */
    public ServiceUnit {
        if (!user.matches("[a-z_][a-z0-9_-]{0,30}")) {
            throw new UsageException("--user takes a name such as pi, and \"" + SafeText.of(user) + "\" is none");
        }
    }

    public String text() {
        String more = Stream.concat(options.stream(), shared ? Stream.of("--share", SOCKET) : Stream.empty())
                .map(word -> " " + quoted(word))
                .collect(Collectors.joining());
        return """
                [Unit]
                Description=Front panel

                [Service]
                User=%s
                SupplementaryGroups=gpio i2c spi
                StateDirectory=panel
                %sExecStart=/usr/bin/java -Xmx64m -jar /opt/panel/app.jar --wiring /etc/panel/lcd.properties \\
                    --settings /var/lib/panel/settings.properties --stall-limit 30%s
                SuccessExitStatus=143
                Restart=on-failure
                RestartSec=5

                [Install]
                WantedBy=multi-user.target
                """.formatted(user, shared ? "RuntimeDirectory=panel\n" : "", more);
    }

    /** systemd gives a meaning to quotes, backslashes, per cent and dollar signs, and reads C's escapes. */
    private static String quoted(String word) {
        return word.matches("[\\w/.,-]+")
                ? word
                : '"'
                        + SafeText.of(word.replace("\\", "\\\\").replace("\"", "\\\""))
                                .replace("%", "%%")
                                .replace("$", "$$")
                        + '"';
    }
}
