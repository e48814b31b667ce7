package standoff.exhibit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import standoff.chart.Chart;
import standoff.exhibit.docx.DocxPackage;
import standoff.exhibit.docx.Template;
import standoff.exhibit.parts.Manuscript;
import standoff.exhibit.pdf.PdfPrinter;
import standoff.exhibit.pdf.RareCharacters;
import standoff.exhibit.pictures.Pictures;
import standoff.exhibit.xlsx.LiveWorkbook;
import standoff.files.InputFiles;
import standoff.files.ResultsCsv;
import standoff.files.SafeFiles;
import standoff.project.Keys;

/** The files that can be exported, known by their extension. A failed or cancelled export leaves an existing file whole. */
public enum Format {
    PDF("PDF document"),
    DOCX("Word document"),
    XLSX("Excel workbook with live formulas"),
    CSV("Inputs and results as CSV"),
    SVG("Charts as SVG"),
    PNG("Charts as PNG");

    private final String description;

    Format(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    /** Whether it is a document that goes to a regulator. */
    public boolean isFiled() {
        return this == PDF || this == DOCX || this == XLSX;
    }

    public static Optional<Format> of(Path file) {
        return Arrays.stream(values())
                .filter(format -> Keys.of(format).equals(InputFiles.extension(file)))
                .findFirst();
    }

    /**
     * Writes the file, and gives what the user should be told about it.
     *
     * @param progress told the part done; it cancels the export by throwing
     */
    public List<String> write(Exhibit exhibit, Path file, DoubleConsumer progress) {
        return write(exhibit, file, null, progress);
    }

    /** As {@link #write(Exhibit, Path, DoubleConsumer)}, with the lab's template for a Word document. */
    public List<String> write(Exhibit exhibit, Path file, @Nullable Template template, DoubleConsumer progress) {
        List<String> warnings = new ArrayList<>(this == PDF ? List.of() : RareCharacters.warnings(exhibit.texts()));
        if (this == SVG || this == PNG) {
            writeCharts(exhibit.charts().stream().map(exhibit::chart).toList(), file);
            return warnings;
        }
        if ((this == PDF || this == DOCX)
                && !exhibit.details().logo().isEmpty()
                && PictureFiles.decode(exhibit.details().logo()) == null) {
            warnings.add("The project's logo is damaged, and was left out. Choose it again in the exhibit's details.");
        }
        if (this == PDF || this == DOCX) {
            if (PictureFiles.photos(exhibit.details()).size()
                    < exhibit.details().photos().size()) {
                warnings.add(
                        "A photograph of the project's is damaged, and was left out. Add it again in the exhibit's details.");
            }
            warnings.addAll(print(exhibit.manuscript(), file, template, progress));
            return warnings;
        }
        SafeFiles.write(file, out -> {
            if (this == XLSX) {
                LiveWorkbook.write(exhibit, out, progress);
            } else {
                ResultsCsv.write(exhibit.assessment(), out, progress);
            }
            progress.accept(1);
        });
        return warnings;
    }

    /** For {@link #PDF} and {@link #DOCX}. */
    List<String> print(Manuscript manuscript, Path file, @Nullable Template template, DoubleConsumer progress) {
        List<String> warnings = new ArrayList<>();
        SafeFiles.write(file, out -> {
            if (this == PDF) {
                warnings.addAll(PdfPrinter.write(manuscript, out, progress));
            } else {
                warnings.addAll(DocxPackage.write(manuscript, template, out, progress));
            }
            progress.accept(1);
        });
        return warnings;
    }

    /** For {@link #SVG} and {@link #PNG}. */
    public void writeCharts(List<Chart> charts, Path file) {
        SafeFiles.write(
                file, this == SVG ? out -> Pictures.writeSvg(charts, out) : out -> Pictures.writePng(charts, out));
    }
}
