package dev.bezel.settings;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * A PIN as a salted hash, which can check digits but not give them back. Immutable.
 *
 * <p>That keeps a PIN from whoever glances at a settings file. Someone with a copy of it can still try every short PIN.
 */
public final class PinCode {
    /** Part of the stored form. It keeps a check well under a second on a Raspberry Pi. */
    private static final int ROUNDS = 10_000;

    private static final int SALT_BYTES = 12;
    private static final int HASH_BITS = 192;
    private static final Pattern STORED = Pattern.compile("pbkdf2-sha256:([1-9]|1[0-2]):([\\w-]{16}):([\\w-]{32})");

    private final int length;
    private final String salt;
    private final String hash;

    private PinCode(int length, String salt, String hash) {
        this.length = length;
        this.salt = salt;
        this.hash = hash;
    }

    /** Returns the code for 1 to 12 digits. */
    public static PinCode of(String digits) {
        if (!digits.matches("[0-9]{1,12}")) {
            throw new IllegalArgumentException("A PIN must be 1 to 12 digits");
        }
        byte[] random = new byte[SALT_BYTES];
        new SecureRandom().nextBytes(random);
        String salt = Base64.getUrlEncoder().encodeToString(random);
        return new PinCode(digits.length(), salt, hash(digits, salt));
    }

    /**
     * Returns the code with a {@linkplain #toString stored form}. That needs no hashing, so a default PIN that is given
     * this way does not hold up an app's start. Plain digits are taken too, which is how someone who can edit the
     * settings file replaces a forgotten PIN.
     */
    public static PinCode parse(String stored) {
        if (stored.matches("[0-9]{1,12}")) {
            return of(stored);
        }
        Matcher parts = STORED.matcher(stored);
        if (!parts.matches()) {
            throw new IllegalArgumentException("not a PIN");
        }
        return new PinCode(Integer.parseInt(parts.group(1)), parts.group(2), parts.group(3));
    }

    /** Returns the number of digits. */
    public int length() {
        return length;
    }

    /** Tells whether these are the digits. It is slow on purpose. */
    public boolean matches(String digits) {
        return MessageDigest.isEqual(
                hash.getBytes(StandardCharsets.US_ASCII), hash(digits, salt).getBytes(StandardCharsets.US_ASCII));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PinCode that && toString().equals(that.toString());
    }

    @Override
    public int hashCode() {
        return hash.hashCode();
    }

    /** Returns the stored form. */
    @Override
    public String toString() {
        return "pbkdf2-sha256:" + length + ":" + salt + ":" + hash;
    }

    private static String hash(String digits, String salt) {
        try {
            PBEKeySpec key =
                    new PBEKeySpec(digits.toCharArray(), salt.getBytes(StandardCharsets.US_ASCII), ROUNDS, HASH_BITS);
            byte[] hash = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(key)
                    .getEncoded();
            return Base64.getUrlEncoder().encodeToString(hash);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java has no PBKDF2, which every Java must have", e);
        }
    }
}
