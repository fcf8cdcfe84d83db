package org.pound.engine.motion.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/**
 * A zip archive, read in memory and within limits. Nothing is ever written, so an entry's name is only a name. The
 * directory is read here (PKWARE's APPNOTE, section 4.3) because the JDK reads it from a file on disk alone.
 */
public final class Archive {
    /** The most entries in one archive. */
    public static final int MOST_ENTRIES = 5000;
    /** The most bytes that are unpacked from one archive, in all. */
    public static final long MOST_UNPACKED = 300_000_000;
    /** The largest entry that is held in memory, in bytes. */
    public static final int MOST_HELD = 20_000_000;
    private static final int LOCAL = 0x04034b50;
    private static final int CENTRAL = 0x02014b50;
    private static final int END = 0x06054b50;
    private static final int END_64 = 0x07064b50;

    private record Entry(boolean locked, int method, int crc, long packed, long size, long offset) {
    }

    private final ByteBuffer bytes;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private long unpacked;

    public Archive(byte[] zip) throws TextException {
        bytes = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
        try {
            readDirectory();
        } catch (IndexOutOfBoundsException | ArithmeticException outside) {
            throw damaged();
        }
    }

    public static boolean isOne(byte[] bytes) {
        return bytes.length > 3 && List.of(LOCAL, END).contains(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN)
                .getInt());
    }

    private void readDirectory() throws TextException {
        int end = bytes.limit() - 22;
        while (bytes.getInt(end) != END) {
            end--;
        }
        boolean wide = end >= 20 && bytes.getInt(end - 20) == END_64;
        int record = wide ? Math.toIntExact(bytes.getLong(end - 12)) : end;
        long count = wide ? bytes.getLong(record + 32) : u16(end + 10);
        if (count > MOST_ENTRIES) {
            throw new TextException(0, "the archive has more than the limit of " + MOST_ENTRIES + " files; unpack it");
        }
        int at = Math.toIntExact(wide ? bytes.getLong(record + 48) : u32(end + 16));
        for (int i = 0; i < count; i++) {
            if (bytes.getInt(at) != CENTRAL) {
                throw damaged();
            }
            byte[] name = new byte[u16(at + 28)];
            bytes.get(at + 46, name);
            int extra = at + 46 + name.length;
            long[] sizes = widened(new long[] {u32(at + 24), u32(at + 20), u32(at + 42)}, extra, extra + u16(at + 30));
            String path = DecodedText.of(name).text().replace('\\', '/').replaceAll("\\p{Cntrl}", "?");
            if (!path.endsWith("/") && entries.put(path, new Entry((u16(at + 8) & 1) != 0, u16(at + 10),
                    bytes.getInt(at + 16), sizes[1], sizes[0], sizes[2])) != null) {
                throw new TextException(0, "the archive holds " + path + " twice; unpack it, and keep one");
            }
            at = extra + u16(at + 30) + u16(at + 32);
        }
    }

    /** Replaces the figures that did not fit in four bytes by those of the Zip64 field. */
    private long[] widened(long[] figures, int from, int to) {
        for (int field = from; field + 4 <= to; field += 4 + u16(field + 2)) {
            int at = field + 4;
            for (int i = 0; u16(field) == 1 && i < figures.length; i++) {
                if (figures[i] == 0xFFFFFFFFL) {
                    figures[i] = bytes.getLong(at);
                    at += Long.BYTES;
                }
            }
        }
        return figures;
    }

    private int u16(int at) {
        return Short.toUnsignedInt(bytes.getShort(at));
    }

    private long u32(int at) {
        return Integer.toUnsignedLong(bytes.getInt(at));
    }

    private static TextException damaged() {
        return new TextException(0, "the zip archive is damaged or cut short; fetch or save it again");
    }

    /** The paths of its files, in the archive's order. */
    public List<String> names() {
        return List.copyOf(entries.keySet());
    }

    public byte[] bytes(String name) throws TextException {
        if (entry(name).size() > MOST_HELD) {
            throw new TextException(0, name + " unpacks to more than the limit of " + MOST_HELD / 1_000_000
                    + " MB for a file in an archive; unpack it");
        }
        try (InputStream in = open(name)) {
            return in.readAllBytes();
        } catch (IOException broken) {
            throw damaged();
        }
    }

    private Entry entry(String name) throws TextException {
        Entry entry = entries.get(name);
        if (entry == null) {
            throw new TextException(0, "the archive lacks " + name + "; fetch or save it again");
        }
        return entry;
    }

    /** An entry's content. The stream fails if that is not what the directory promises. */
    InputStream open(String name) throws TextException {
        Entry entry = entry(name);
        if (entry.locked() || entry.method() != 0 && entry.method() != 8) {
            throw new TextException(0, name + " is locked with a password, or packed in an unusual way; unpack it");
        }
        if (entry.size() < 0 || entry.size() > MOST_UNPACKED - unpacked) {
            throw new TextException(0, "the archive unpacks to more than the limit of " + MOST_UNPACKED / 1_000_000
                    + " MB; keep only the part that matters");
        }
        unpacked += entry.size();
        if (entry.offset() < 0 || entry.offset() > bytes.limit() - 30 || bytes.getInt((int) entry.offset()) != LOCAL) {
            throw damaged();
        }
        int start = (int) entry.offset() + 30 + u16((int) entry.offset() + 26) + u16((int) entry.offset() + 28);
        if (entry.packed() < 0 || entry.packed() > bytes.limit() - start) {
            throw damaged();
        }
        return new Checked(new ByteArrayInputStream(bytes.array(), start, (int) entry.packed()), entry);
    }

    /** Stops at the promised size, and compares the checksum. */
    private static final class Checked extends InputStream {
        private final Inflater inflater = new Inflater(true);
        private final CRC32 crc = new CRC32();
        private final InputStream in;
        private final Entry entry;
        private long count;

        Checked(InputStream packed, Entry entry) {
            this.in = entry.method() == 0 ? packed : new InflaterInputStream(packed, inflater, 1 << 14);
            this.entry = entry;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] into, int from, int most) throws IOException {
            int read = in.read(into, from, most);
            if (read > 0) {
                crc.update(into, from, read);
                count += read;
            }
            if (count > entry.size() || read < 0 && count < entry.size()
                    || count == entry.size() && (int) crc.getValue() != entry.crc()) {
                throw new IOException("the zip archive is damaged");
            }
            return read;
        }

        @Override
        public void close() {
            inflater.end();
        }
    }
}
