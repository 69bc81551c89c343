package org.spillover.core.input.rows;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Place;

/** The parts of a workbook. It counts the bytes that they really unpack to, whatever sizes the archive states. */
final class XlsxArchive implements Closeable {
    /** What opening a part counts for, so that a workbook cannot list one empty part a million times. */
    private static final int LEAST_PART_BYTES = 10_000;

    private final String file;
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private long bytesLeft = Limit.WORKBOOK_BYTES.value();

    XlsxArchive(String file, byte[] content) throws IOException {
        this.file = file;
        this.zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            parts.put(entry.getName().toLowerCase(Locale.ROOT), entry);
        }
    }

    boolean has(String part) {
        return parts.containsKey(part.toLowerCase(Locale.ROOT));
    }

    XmlPart open(String part) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = parts.get(part.toLowerCase(Locale.ROOT));
        // Other methods of compression need libraries that are absent, and no spreadsheet program uses them.
        if (entry == null
                || (entry.getMethod() != ZipArchiveEntry.DEFLATED && entry.getMethod() != ZipArchiveEntry.STORED)) {
            throw new FileNotFoundException(part);
        }
        return new XmlPart(new ByteArrayInputStream(unpack(entry)));
    }

    private byte[] unpack(ZipArchiveEntry entry) throws IOException {
        byte[] content;
        try (InputStream in = zip.getInputStream(entry)) {
            content = in.readNBytes((int) Math.min(bytesLeft + 1, Integer.MAX_VALUE));
        }
        bytesLeft -= Math.max(content.length, LEAST_PART_BYTES);
        if (bytesLeft < 0) {
            throw Limit.WORKBOOK_BYTES.exceeded(Place.of(file));
        }
        // The library checks no checksum, and a damaged digit would still be a digit.
        CRC32 checksum = new CRC32();
        checksum.update(content);
        if (checksum.getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName() + " does not match its checksum");
        }
        return content;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
