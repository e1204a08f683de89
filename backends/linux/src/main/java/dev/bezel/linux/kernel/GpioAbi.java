package dev.bezel.linux.kernel;

/**
 * Version 2 of the GPIO character device, as {@code linux/gpio.h} has it since Linux 5.10. The kernel pads these
 * structures so that they are the same on 32 and 64 bits. A name here is the structure's and the member's, and its
 * value is the member's offset.
 */
public final class GpioAbi {
    public static final int GET_CHIPINFO = 0x8044B401;
    public static final int GET_LINEINFO = 0xC100B405;
    public static final int GET_LINE = 0xC250B407;
    public static final int SET_CONFIG = 0xC110B40D;
    public static final int GET_VALUES = 0xC010B40E;
    public static final int SET_VALUES = 0xC010B40F;

    public static final int FLAG_USED = 1;
    public static final int FLAG_INPUT = 1 << 2;
    public static final int FLAG_OUTPUT = 1 << 3;
    public static final int FLAG_EDGE_RISING = 1 << 4;
    public static final int FLAG_EDGE_FALLING = 1 << 5;
    public static final int FLAG_BIAS_PULL_UP = 1 << 8;
    public static final int FLAG_BIAS_PULL_DOWN = 1 << 9;
    public static final int FLAG_BIAS_DISABLED = 1 << 10;

    public static final int NAME_SIZE = 32;

    public static final int CHIP_INFO_SIZE = 68;
    public static final int CHIP_INFO_LABEL = 32;
    public static final int CHIP_INFO_LINES = 64;

    public static final int LINE_INFO_SIZE = 256;
    public static final int LINE_INFO_NAME = 0;
    public static final int LINE_INFO_CONSUMER = 32;
    public static final int LINE_INFO_OFFSET = 64;
    public static final int LINE_INFO_FLAGS = 72;

    public static final int REQUEST_SIZE = 592;
    public static final int REQUEST_OFFSETS = 0;
    public static final int REQUEST_CONSUMER = 256;
    public static final int REQUEST_CONFIG = 288;
    public static final int REQUEST_NUM_LINES = 560;
    public static final int REQUEST_EVENT_BUFFER_SIZE = 564;
    public static final int REQUEST_FD = 588;

    public static final int CONFIG_SIZE = 272;
    public static final int CONFIG_FLAGS = 0;
    public static final int CONFIG_NUM_ATTRS = 8;
    public static final int CONFIG_ATTRS = 32;

    public static final int ATTR_SIZE = 24;
    public static final int ATTR_ID = 0;
    public static final int ATTR_VALUE = 8;
    public static final int ATTR_MASK = 16;
    public static final int ATTR_ID_FLAGS = 1;
    public static final int ATTR_ID_OUTPUT_VALUES = 2;

    public static final int VALUES_SIZE = 16;
    public static final int VALUES_BITS = 0;
    public static final int VALUES_MASK = 8;

    public static final int EVENT_SIZE = 48;
    public static final int EVENT_TIMESTAMP_NS = 0;
    public static final int EVENT_ID = 8;
    public static final int EVENT_ID_RISING_EDGE = 1;

    private GpioAbi() {}
}
