package dev.bezel.linux.kernel;

/**
 * The requests of {@code linux/i2c-dev.h} and {@code linux/spi/spidev.h}. Transfers are plain reads and writes, so no
 * structure with a pointer is needed, and all is the same on 32 and 64 bits.
 */
public final class BusAbi {
    public static final int I2C_SLAVE = 0x0703;

    /** Its result is a C {@code long}. */
    public static final int I2C_FUNCS = 0x0705;

    public static final int I2C_FUNC_I2C = 1;

    public static final int SPI_IOC_RD_MODE = 0x80016B01;
    public static final int SPI_IOC_WR_MODE = 0x40016B01;
    public static final int SPI_IOC_WR_BITS_PER_WORD = 0x40016B03;
    public static final int SPI_IOC_WR_MAX_SPEED_HZ = 0x40046B04;

    public static final int SPI_CPHA = 1;
    public static final int SPI_CPOL = 2;
    public static final int SPI_LSB_FIRST = 8;

    private BusAbi() {}
}
