package dev.bezel.pi4j;

import com.pi4j.exception.Pi4JException;

/** What the real providers of each release of Pi4J answer. */
enum Release {
    /** Also 3.0.0 to 3.0.3. */
    LINUXFS_2_8("linuxfs-spi"),
    LINUXFS_3_0_4("linuxfs-spi"),
    LINUXFS_4_0("linuxfs-spi"),
    FFM_4_0("ffm-spi");

    final String spiProvider;

    Release(String spiProvider) {
        this.spiProvider = spiProvider;
    }

    int ofSpiWrite(boolean sent, int length, int arrayLength) {
        return switch (this) {
            case LINUXFS_2_8 -> sent ? length : 0;
            case LINUXFS_3_0_4, LINUXFS_4_0 -> sent ? 0 : -1;
            case FFM_4_0 -> ofSpiTransfer(sent, length, arrayLength);
        };
    }

    int ofSpiTransfer(boolean sent, int length, int arrayLength) {
        if (this == FFM_4_0 && !sent) {
            throw new Pi4JException("Input/output error");
        }
        return switch (this) {
            case LINUXFS_2_8, LINUXFS_3_0_4 -> sent ? length : -1;
            case LINUXFS_4_0 -> sent ? 0 : -1;
            case FFM_4_0 -> arrayLength;
        };
    }
}
