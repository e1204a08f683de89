package dev.bezel.demo;

import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.qrCode;
import static dev.bezel.Widgets.wifiCode;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.Result;
import com.google.zxing.client.result.ResultParser;
import com.google.zxing.client.result.WifiParsedResult;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.state.Value;
import dev.bezel.widget.Widget;
import java.awt.image.BufferedImage;
import java.awt.image.ConvolveOp;
import java.awt.image.Kernel;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Reads pictures of the emulated glass with ZXing, which shares no code with the encoder and reads only dark on light.
 */
class QrScanTest {
    /** A camera does not resolve the thin gaps between dots, which would break up the code's squares. */
    private static final float[] LENS = {1 / 9f, 1 / 9f, 1 / 9f, 1 / 9f, 1 / 9f, 1 / 9f, 1 / 9f, 1 / 9f, 1 / 9f};

    private static Result scan(Panel panel, Bitmap glass) throws ReaderException {
        BufferedImage photo = new ConvolveOp(new Kernel(3, 3, LENS), ConvolveOp.EDGE_NO_OP, null)
                .filter(DocPictures.glass(panel, glass, 320), null);
        int width = photo.getWidth();
        int[] pixels = photo.getRGB(0, 0, width, photo.getHeight(), null, 0, width);
        return new QRCodeReader()
                .decode(new BinaryBitmap(
                        new HybridBinarizer(new RGBLuminanceSource(width, photo.getHeight(), pixels))));
    }

    private static Result scan(Panel panel, Widget code) throws ReaderException {
        return scan(panel, Bench.show(panel, code).picture());
    }

    @ParameterizedTest
    @ValueSource(strings = {"wg12864a", "WG24064B-TMI-VZ#", "st7920-128x64", "ssd1306-128x64", "pcd8544-84x48"})
    void aCodeReadsOnPositiveAndNegativeGlassAndOnOleds(String name) throws ReaderException {
        for (String text : List.of("4711", "https://example.org/oven?id=7", "Grüße, 世界")) {
            assertThat(scan(Panels.named(name), qrCode(text)).getText()).isEqualTo(text);
        }
    }

    @Test
    void theReaderRefusesACodeThatIgnoresNegativeGlass() {
        Panel oled = Panels.named("ssd1306-128x64");
        Bitmap forPositiveGlass = Bench.show(oled.geometry(), qrCode("4711")).picture();

        assertThatThrownBy(() -> scan(oled, forPositiveGlass)).isInstanceOf(ReaderException.class);
    }

    @Test
    void aCodeOnAnInvertedScreenReadsIfItIsInvertedToo() throws ReaderException {
        Value<Boolean> dark = Value.of(true);
        Widget screen = column(qrCode("4711").invertedWhen(dark)).invertedWhen(dark);

        assertThat(scan(Panels.WG12864A, screen).getText()).isEqualTo("4711");
    }

    @Test
    void aWifiCodeGivesBackItsNameAndPassword() throws ReaderException {
        String network = "Shed;P:2";
        String password = "a\\b\",c:;";

        WifiParsedResult read =
                (WifiParsedResult) ResultParser.parseResult(scan(Panels.WG24064B, wifiCode(network, password)));

        assertThat(List.of(read.getSsid(), read.getPassword(), read.getNetworkEncryption()))
                .containsExactly(network, password, "WPA");
    }
}
