package standoff.ui.document;

import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.files.ProjectFiles;
import standoff.reading.document.Document;
import standoff.reading.source.Documents;
import standoff.reading.source.pdf.PdfPages;
import standoff.ui.session.Dialogs;

/**
 * A report or a table that has been read.
 *
 * @param file null for what was pasted
 * @param pages opens its pages for drawing; null for anything but a PDF
 */
public record OpenedDocument(
        @Nullable Path file, Document document, @Nullable Supplier<PdfPages> pages) {
    public static final Dialogs.FileKind KIND = new Dialogs.FileKind("Reports and tables", Documents.EXTENSIONS);

    public static final Dialogs.FileKind OR_PROJECT = new Dialogs.FileKind(
            "Projects, reports and tables",
            Stream.concat(Stream.of(ProjectFiles.EXTENSION), Documents.EXTENSIONS.stream())
                    .toList());

    public static OpenedDocument read(Path file, byte[] bytes, DoubleConsumer progress) {
        Document document = Documents.read(file, bytes, null, progress);
        return new OpenedDocument(
                file, document, document.pages() > 0 ? () -> new PdfPages(bytes, document.source()) : null);
    }
}
