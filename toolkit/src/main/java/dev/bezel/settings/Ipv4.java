package dev.bezel.settings;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Makes IPv4 addresses without the risk of a name look-up, which {@link InetAddress#getByName} has. Safe from any
 * thread.
 */
public final class Ipv4 {
    private Ipv4() {}

    /** Returns the address written as four numbers with points between them. */
    public static Inet4Address parse(String text) {
        String[] numbers = text.split("\\.", -1);
        if (!text.matches("(\\d{1,3}\\.){3}\\d{1,3}")
                || Arrays.stream(numbers).anyMatch(n -> Integer.parseInt(n) > 255)) {
            throw new IllegalArgumentException("not four numbers from 0 to 255: " + text);
        }
        byte[] bytes = new byte[numbers.length];
        IntStream.range(0, bytes.length).forEach(i -> bytes[i] = (byte) Integer.parseInt(numbers[i]));
        try {
            return (Inet4Address) InetAddress.getByAddress(bytes);
        } catch (UnknownHostException e) {
            throw new IllegalStateException("Four bytes are always an address", e);
        }
    }
}
