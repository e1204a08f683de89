package dev.bezel.launcher.remote.protocol;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/** One message: a letter for its type, two bytes for the length of its body, and the body. */
record Message(Type type, ByteBuffer body) {
    private static final int LONGEST_TEXT = 255;

    /** The types, each with its letter and the longest body that it may have. */
    enum Type {
        PANEL('D', 1024),
        PICTURE('P', 40_000),
        SETTINGS('C', 16),
        BEEP('B', 1536),
        LED('L', 264),
        SHOW('S', 1),
        SHOWN('s', 0),
        KEY('k', 257),
        TURN('t', 257),
        TIMING('h', 12),
        SYNC('y', 0),
        PING('.', 0),
        BYE('X', 256);

        private final char letter;
        private final int longestBody;

        Type(char letter, int longestBody) {
            this.letter = letter;
            this.longestBody = longestBody;
        }
    }

    static Message of(Type type) {
        return of(type, body -> {});
    }

    static Message of(Type type, Consumer<ByteBuffer> content) {
        ByteBuffer body = ByteBuffer.allocate(type.longestBody);
        content.accept(body);
        return new Message(type, body.flip());
    }

    static Message bye(String reason) {
        return of(Type.BYE, body -> putText(body, reason));
    }

    /** Reads the next message. A wrong type or length is refused before any of the body is read. */
    static Message read(DataInputStream in) throws IOException {
        int letter = in.readUnsignedByte();
        Type type = Arrays.stream(Type.values())
                .filter(known -> known.letter == letter)
                .findFirst()
                .orElseThrow(() -> new ProtocolException("it sent a message of the unknown type " + letter));
        int length = in.readUnsignedShort();
        if (length > type.longestBody) {
            throw new ProtocolException("it sent a " + type + " message of " + length + " bytes, which is too long");
        }
        byte[] body = new byte[length];
        in.readFully(body);
        return new Message(type, ByteBuffer.wrap(body));
    }

    void write(DataOutputStream out) throws IOException {
        out.writeByte(type.letter);
        out.writeShort(body.limit());
        out.write(body.array(), body.arrayOffset(), body.limit());
    }

    /** Returns what {@code reader} makes of the body, which it must use up. It may throw to refuse a value. */
    <T> T parse(Function<ByteBuffer, T> reader) throws ProtocolException {
        try {
            T value = reader.apply(body);
            if (body.hasRemaining()) {
                throw new IllegalArgumentException("It is too long");
            }
            return value;
        } catch (BufferUnderflowException | IllegalArgumentException e) {
            String detail = Objects.requireNonNullElse(e.getMessage(), "It is too short");
            throw new ProtocolException("it sent a bad " + type + " message (" + detail + ")");
        }
    }

    ProtocolException unexpected() {
        return new ProtocolException("it sent a " + type + " message that was not expected");
    }

    /** Puts a text, cut short if it is too long. */
    static void putText(ByteBuffer body, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        int length = Math.min(bytes.length, LONGEST_TEXT);
        body.put((byte) length).put(bytes, 0, length);
    }

    static String getText(ByteBuffer body) {
        byte[] bytes = new byte[Byte.toUnsignedInt(body.get())];
        body.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /** Gets a byte that may be from 0 to {@code most}. */
    static int getByte(ByteBuffer body, int most) {
        int value = Byte.toUnsignedInt(body.get());
        if (value > most) {
            throw new IllegalArgumentException(value + " is more than " + most);
        }
        return value;
    }
}
