package dev.bezel.launcher.remote.protocol;

import dev.bezel.input.Key;
import dev.bezel.input.KeyTiming;
import dev.bezel.input.Keys;
import dev.bezel.input.Knob;
import dev.bezel.input.PanelKey;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;

/** Turns input into messages, which wait here for the link in their order. */
final class KeySender implements Keys {
    static final int PRESS = 0;
    static final int HOLD = 1;
    static final int RELEASE = 2;

    /** As many as an app itself keeps waiting. No hand gets near it. */
    private static final int MOST_WAITING = 10_000;

    private final Queue<Message> waiting = new LinkedBlockingQueue<>(MOST_WAITING);
    private final Runnable wake;
    private volatile boolean takesText;

    KeySender(Runnable wake) {
        this.wake = wake;
    }

    List<Message> takeAll() {
        return Stream.generate(waiting::poll).takeWhile(Objects::nonNull).toList();
    }

    void send(Message message) {
        waiting.offer(message);
        wake.run();
    }

    void setTakesText(boolean takes) {
        takesText = takes;
    }

    @Override
    public boolean takesText() {
        return takesText;
    }

    @Override
    public void press(Key key) {
        send(PRESS, key);
    }

    @Override
    public void press(PanelKey key) {
        send(PRESS, key);
    }

    @Override
    public void hold(Key key) {
        send(HOLD, key);
    }

    @Override
    public void hold(PanelKey key) {
        send(HOLD, key);
    }

    @Override
    public void release(Key key) {
        send(RELEASE, key);
    }

    @Override
    public void release(PanelKey key) {
        send(RELEASE, key);
    }

    @Override
    public void turn(int detents) {
        turn(Knob.MAIN, detents);
    }

    @Override
    public void turn(Knob knob, int detents) {
        int left = detents;
        while (left != 0) {
            byte part = (byte) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, left));
            send(Message.of(Message.Type.TURN, body -> Message.putText(body.put(part), knob.id())));
            left -= part;
        }
    }

    @Override
    public void setTiming(KeyTiming timing) {
        send(Message.of(
                Message.Type.TIMING,
                body -> Stream.of(timing.repeatDelay(), timing.repeatInterval(), timing.longPress())
                        .forEach(time -> body.putInt((int) Math.min(Integer.MAX_VALUE, time.toMillis())))));
    }

    private void send(int action, PanelKey key) {
        send(Message.of(Message.Type.KEY, body -> Message.putText(body.put((byte) action), key.id())));
    }
}
