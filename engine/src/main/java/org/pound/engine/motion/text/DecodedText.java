package org.pound.engine.motion.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * The text of a file, with what is needed to write it back in the form that it had.
 *
 * @param text the characters, without a byte-order mark and with their own line ends
 */
public record DecodedText(String text, Charset charset, boolean byteOrderMark) {
    private static final String MARK = "\uFEFF";
    private static final int PROBE = 400;

    /** Decodes by the byte-order mark, else as UTF-16 if it looks so, else as UTF-8 if valid, else as Windows-1252. */
    public static DecodedText of(byte[] bytes) {
        for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")) {
            Charset charset = Charset.forName(name);
            byte[] mark = MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return new DecodedText(new String(bytes, mark.length, bytes.length - mark.length, charset), charset,
                        true);
            }
        }
        int[] zeros = new int[2];
        int probed = Math.min(PROBE, bytes.length);
        for (int i = 0; i < probed; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > probed / 4) {
            Charset charset = zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
            return new DecodedText(new String(bytes, charset), charset, false);
        }
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        if (utf8.indexOf('\uFFFD') < 0 || Arrays.equals(utf8.getBytes(StandardCharsets.UTF_8), bytes)) {
            return new DecodedText(utf8, StandardCharsets.UTF_8, false);
        }
        Charset windows = Charset.forName("windows-1252");
        String legacy = new String(bytes, windows);
        // Windows-1252 leaves five bytes undefined. Latin-1 keeps them, so that writing back loses nothing.
        return legacy.indexOf('\uFFFD') < 0 ? new DecodedText(legacy, windows, false)
                : new DecodedText(new String(bytes, StandardCharsets.ISO_8859_1), StandardCharsets.ISO_8859_1, false);
    }

    /** Other text in this file's encoding, with a byte-order mark if it had one. */
    public byte[] encode(String replacement) {
        return (byteOrderMark ? MARK + replacement : replacement).getBytes(charset);
    }
}
