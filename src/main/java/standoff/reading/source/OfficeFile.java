package standoff.reading.source;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.zip.CRC32;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import standoff.files.FileProblem;
import standoff.files.InputFiles;

/** The XML parts of an XLSX, DOCX or ODS file, streamed within the size limit. Nothing outside the file is ever fetched. */
final class OfficeFile {
    /** Takes the events of a part, one at a time. */
    interface Handler {
        void on(XMLStreamReader xml) throws XMLStreamException;
    }

    final String source;
    private final ZipFile zip;
    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    private long bytesLeft = InputFiles.MOST_BYTES;

    private OfficeFile(String source, ZipFile zip) {
        this.source = source;
        this.zip = zip;
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // With no DTD the only entities are such as &amp;, of which a large table can have any number.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.maxElementDepth", "200");
    }

    static void read(byte[] bytes, DocumentBuilder document, String instead) {
        String source = document.source();
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            OfficeFile file = new OfficeFile(source, zip);
            if (Collections.list(zip.getEntries()).stream()
                            .mapToDouble(ZipArchiveEntry::getSize)
                            .sum()
                    > InputFiles.MOST_BYTES) {
                throw file.tooLarge();
            }
            String main = file.related("").values().stream()
                    .filter(part -> part.matches(".*(workbook|document)\\d*\\.xml"))
                    .findFirst()
                    .orElse("");
            if (main.contains("workbook")) {
                new XlsxSource(file, main, document).read();
            } else if (!main.isEmpty()) {
                new DocxSource(file, main, document).read();
            } else if (!file.has("content.xml") || !new OdsSource(file, document).read()) {
                throw new FileProblem(source + " is not an XLSX or ODS workbook, or a DOCX report." + instead);
            }
        } catch (IOException
                | XMLStreamException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | NoSuchElementException e) {
            throw new FileProblem(
                    source
                            + " is damaged, truncated or password-protected. Open it in the program that made it, and save it again without a password.");
        }
    }

    private FileProblem tooLarge() {
        return new FileProblem(source + " is over the limit of 50 MB once unzipped. Save the table alone, or as CSV.");
    }

    boolean has(String part) {
        return zip.getEntry(part) != null;
    }

    /** The parts within the file that a part refers to, by the ids that it knows them by. */
    Map<String, String> related(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, String> parts = new LinkedHashMap<>();
        if (zip.getEntry(list) != null) {
            read(list, xml -> {
                if (opens(xml, "Relationship") && !attribute(xml, "TargetMode").equals("External")) {
                    String target = attribute(xml, "Target");
                    parts.put(
                            attribute(xml, "Id"),
                            target.startsWith("/")
                                    ? target.substring(1)
                                    : (folder + target).replaceAll("[^/]+/\\.\\./", ""));
                }
            });
        }
        return parts;
    }

    void read(String part, Handler handler) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw new IOException(part + " is missing");
        }
        byte[] bytes;
        // The size that the file declares may be a lie.
        try (InputStream in = zip.getInputStream(entry)) {
            bytes = in.readNBytes((int) bytesLeft + 1);
        }
        bytesLeft -= bytes.length;
        if (bytesLeft < 0) {
            throw tooLarge();
        }
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        if (checksum.getValue() != entry.getCrc()) {
            throw new IOException(part + " does not match its checksum");
        }
        XMLStreamReader xml = new WithoutFallbacks(factory.createXMLStreamReader(new ByteArrayInputStream(bytes)));
        while (xml.hasNext()) {
            xml.next();
            handler.on(xml);
        }
    }

    /** A fallback says again, for older programs, what the element before it said. */
    private static final class WithoutFallbacks extends StreamReaderDelegate {
        WithoutFallbacks(XMLStreamReader xml) {
            super(xml);
        }

        @Override
        public int next() throws XMLStreamException {
            int event = super.next();
            if (event == START_ELEMENT && getLocalName().equals("Fallback")) {
                for (int depth = 1; depth > 0; ) {
                    event = super.next();
                    depth += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
                }
            }
            return event;
        }
    }

    static boolean opens(XMLStreamReader xml, String name) {
        return xml.isStartElement() && xml.getLocalName().equals(name);
    }

    static boolean closes(XMLStreamReader xml, String name) {
        return xml.isEndElement() && xml.getLocalName().equals(name);
    }

    /** Empty if the element does not have it. */
    static String attribute(XMLStreamReader xml, String name) {
        return requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** Whether an element such as {@code <strike/>} switches its property on, and not off. */
    static boolean switchesOn(XMLStreamReader xml) {
        return !attribute(xml, "val").matches("0|false|off|none");
    }

    /** 0 if the element does not have it. */
    static int number(XMLStreamReader xml, String name) {
        String text = attribute(xml, name);
        return text.isEmpty() ? 0 : Integer.parseInt(text);
    }
}
