package standoff.reading.source;

import static standoff.units.Lists.first;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import standoff.files.FileProblem;
import standoff.files.InputFiles;

/** The XML parts of an XLSX, DOCX or ODS file, streamed within the size limit. Nothing outside the file is ever fetched. */
final class OfficeFile {

    private final String source;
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
        ZipFile.Builder archive = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes));
        try (ZipFile zip = archive.get()) {
            OfficeFile file = new OfficeFile(source, zip);
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > InputFiles.MOST_BYTES) {
                throw file.tooLarge();
            }
            String main = first(file.related("").values(), part -> part.matches(".*(workbook|document)\\d*\\.xml"))
                    .orElse("");
            if (main.contains("workbook")) {
                new XlsxSource(document).read(file, main);
            } else if (!main.isEmpty()) {
                new DocxSource(document).read(file, main);
            } else if (!new OdsSource(document).read(file)) {
                throw new FileProblem(source + " is not an XLSX or ODS workbook, or a DOCX report." + instead);
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException | NoSuchElementException e) {
            throw new FileProblem(
                    source
                            + " is damaged, truncated or password-protected. Open it in the program that made it, and save it again without a password.");
        }
    }

    private FileProblem tooLarge() {
        return new FileProblem(source + " is over the limit of 50 MB once unzipped. Save the table alone, or as CSV.");
    }

    /** The parts within the file that a part refers to, by the ids that it knows them by. */
    Map<String, String> related(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, String> parts = new LinkedHashMap<>();
        readIfThere(folder + "_rels/" + part.substring(folder.length()) + ".rels", xml -> {
            if (xml.opens("Relationship") && !xml.get("TargetMode").equals("External")) {
                String target = xml.get("Target");
                String inFolder = (folder + target).replaceAll("[^/]+/\\.\\./", "");
                parts.put(xml.get("Id"), target.startsWith("/") ? target.substring(1) : inFolder);
            }
        });
        return parts;
    }

    void readIfThere(String part, Consumer<Xml> handler) throws IOException {
        if (zip.getEntry(part) != null) {
            read(part, handler);
        }
    }

    void read(String part, Consumer<Xml> handler) throws IOException {
        ZipArchiveEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw new IOException(part + " is missing");
        }
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            // The size that the file declares may be a lie.
            byte[] bytes = in.readNBytes((int) bytesLeft + 1);
            bytesLeft -= bytes.length;
            if (bytesLeft < 0) {
                throw tooLarge();
            }
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new IOException(part + " does not match its checksum");
            }
            new Xml(factory.createXMLStreamReader(new ByteArrayInputStream(bytes))).within(handler);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }
}
