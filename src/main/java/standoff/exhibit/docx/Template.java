package standoff.exhibit.docx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import standoff.files.FileProblem;
import standoff.files.InputFiles;
import standoff.files.OwnFiles;
import standoff.files.SafeFiles;
import standoff.project.Contents;
import standoff.project.Detail;
import standoff.project.Keys;
import standoff.units.Texts;

/** A Word document with {@code {{exhibit}}} where the body goes, and the names of details wherever those belong. */
public final class Template {
    static final String BODY = "exhibit";
    static final String TYPES = "[Content_Types].xml";
    private static final String STRICT = "http://purl.oclc.org/ooxml/wordprocessingml/main";

    private final String source;
    private final Map<String, byte[]> parts;
    private final boolean hasCover;

    /** {@code hasCover} says that the exhibit's own title and letterhead are not wanted. */
    Template(String source, Map<String, byte[]> parts, boolean hasCover) {
        this.source = source;
        this.parts = parts;
        this.hasCover = hasCover;
    }

    /** A {@link FileProblem} says what is wrong with the file, or with a name in it. */
    public static Template read(Path file) {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(InputFiles.read(file)))
                .get()) {
            int left = InputFiles.MOST_BYTES;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] bytes = in.readNBytes(left + 1);
                    left -= bytes.length;
                    parts.put(entry.getName(), bytes);
                }
                if (left < 0) {
                    throw new FileProblem(file + " is over the limit of 50 MB once unzipped.");
                }
            }
            Template template = new Template(file.toString(), parts, true);
            template.check();
            return template;
        } catch (IOException | IllegalArgumentException e) {
            throw new FileProblem(
                    file
                            + " is not a Word document that can be used: it is damaged, has a password or macros, or is of another kind. Save it as .docx or .dotx.");
        }
    }

    /** Writes a template to start from, with a cover, a header and a footer. */
    public static void writeStarter(Path file, Contents.Paper paper) {
        SafeFiles.write(file, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                zip.setComment(OwnFiles.MARK);
                for (Map.Entry<String, byte[]> part :
                        BuiltInTemplates.starter(paper).entrySet()) {
                    zip.putNextEntry(new ZipEntry(part.getKey()));
                    zip.write(part.getValue());
                }
            }
        });
    }

    /** Every name but that of the body. */
    static List<String> names() {
        return Stream.concat(Arrays.stream(Detail.values()).map(Keys::of), Stream.of("title", "reference"))
                .toList();
    }

    private void check() throws IOException {
        if (STRICT.equals(xml(main()).getDocumentElement().getNamespaceURI())) {
            throw new FileProblem(
                    source
                            + " was saved as Strict Open XML, which Standoff does not fill. In Word, choose File ▸ Save As, and the type Word Document (.docx) or Word Template (.dotx).");
        }
        for (String part : dataParts()) {
            var unused = xml(part);
        }
        List<String> inBody = new ArrayList<>();
        for (String part : textParts()) {
            for (Element paragraph : WordXml.all(xml(part).getDocumentElement(), "p")) {
                if (Placeholders.isBroken(paragraph)) {
                    throw new FileProblem(source + " has a name whose braces are not closed, in "
                            + Texts.quoted(Placeholders.textOf(paragraph)) + ".");
                }
                for (String name : Placeholders.namesIn(paragraph)) {
                    if (!name.equals(BODY) && !names().contains(name)) {
                        throw new FileProblem(source + " has {{" + Texts.shortened(name, 40)
                                + "}}, which is not a name that Standoff fills in. The names are " + BODY + ", "
                                + String.join(", ", names()) + ".");
                    }
                    if (name.equals(BODY)
                            && (!part.equals(main())
                                    || Stream.of("txbxContent", "tc")
                                            .anyMatch(box -> WordXml.around(paragraph, box)
                                                    .isPresent())
                                    || !Placeholders.textOf(paragraph).strip().matches("\\{\\{[^{}]*\\}\\}"))) {
                        throw new FileProblem(
                                source
                                        + " has {{exhibit}} among other words, or in a table, a text box, a header, a footer or a note. Put it in the body, on a line of its own.");
                    }
                    inBody.add(name);
                }
            }
        }
        int bodies = Collections.frequency(inBody, BODY);
        if (bodies != 1) {
            throw new FileProblem(
                    source + " has " + (bodies == 0 ? "no {{exhibit}}" : "{{exhibit}} " + bodies + " times")
                            + ". Type it once, on a line of its own, where the exhibit goes.");
        }
        if (partsOfType("styles").isEmpty() || !parts.containsKey(relationships())) {
            throw new IOException("It has no styles");
        }
    }

    Template withParts(Map<String, byte[]> value) {
        return new Template(source, value, hasCover);
    }

    boolean hasCover() {
        return hasCover;
    }

    Map<String, byte[]> parts() {
        return Collections.unmodifiableMap(parts);
    }

    /** A fresh copy each time. */
    Document xml(String part) throws IOException {
        return WordXml.parse(
                Optional.ofNullable(parts.get(part)).orElseThrow(() -> new IOException(part + " is missing")));
    }

    /** The parts whose content type ends so, which may be a pattern. */
    List<String> partsOfType(String type) throws IOException {
        return WordXml.all(xml(TYPES).getDocumentElement(), "Override").stream()
                .filter(part -> part.getAttribute("ContentType").matches(".*wordprocessingml\\.(?:" + type + ")\\+xml"))
                .map(part -> part.getAttribute("PartName").substring(1))
                .filter(part -> parts.containsKey(part) && !part.contains("/glossary/"))
                .toList();
    }

    String main() throws IOException {
        return partsOfType("(?:document|template)\\.main").stream()
                .findFirst()
                .orElseThrow(() -> new IOException("It has no document"));
    }

    String relationships() throws IOException {
        return main().replaceFirst("([^/]*)$", "_rels/$1.rels");
    }

    /** Those that a content control or a field takes its text from: properties, custom XML, and the settings with their variables. */
    List<String> dataParts() throws IOException {
        return Stream.concat(
                        parts.keySet().stream()
                                .filter(part -> part.matches("(?i)(?:docProps|customXml)/[^/]*\\.xml")
                                        && Objects.requireNonNull(parts.get(part)).length > 0),
                        partsOfType("settings").stream())
                .distinct()
                .toList();
    }

    /** The body first. */
    List<String> textParts() throws IOException {
        return Stream.concat(Stream.of(main()), partsOfType("header|footer|footnotes|endnotes").stream())
                .toList();
    }
}
