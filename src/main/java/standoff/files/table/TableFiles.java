package standoff.files.table;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import standoff.files.FileProblem;
import standoff.files.InputFiles;

/** Finds the sheets of a file, by what its bytes are rather than by its name. */
public final class TableFiles {
    private static final String INSTEAD =
            " Save the table as XLSX, DOCX or CSV, or copy it and paste it into Standoff.";

    private TableFiles() {}

    /** The sheets, at least one; {@code charset} overrides the encoding found for a text file. */
    public static List<Sheet> sheets(Path file, byte[] bytes, @Nullable Charset charset) {
        String start = new String(bytes, 0, Math.min(bytes.length, 8), StandardCharsets.ISO_8859_1);
        String extension = InputFiles.extension(file);
        boolean office = Set.of("xlsx", "xlsm", "docx").contains(extension);
        if (start.startsWith("PK\3\4")) {
            return OfficeFile.sheets(file.toString(), bytes, INSTEAD);
        }
        if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw new FileProblem(file
                    + (office
                            ? " is password-protected, or is an old Office file under a new name. Open it, remove any password, and save it again."
                            : " is an old Office file (.xls or .doc), or is password-protected." + INSTEAD));
        }
        if (start.startsWith("%PDF") || extension.equals("pdf")) {
            throw new FileProblem(
                    file
                            + " is a PDF, which does not keep a table's cells. Copy the table and paste it into Standoff, or ask for it as XLSX, DOCX or CSV.");
        }
        if (office || start.startsWith("{\\rtf") || start.matches("(?is)<(\\?xml|html|!doc).*")) {
            throw new FileProblem(file + " is damaged, or is of a kind that Standoff does not read." + INSTEAD);
        }
        return List.of(TextTables.read(bytes, charset, file.toString()));
    }

    /** The sheets that hold a band table; if none does, the first, whose reading says what is missing. */
    public static List<Sheet> candidates(List<Sheet> sheets) {
        List<Sheet> tables = sheets.size() == 1
                ? sheets
                : sheets.stream().filter(TableReading::holdsBands).toList();
        return tables.isEmpty() ? sheets.subList(0, 1) : tables;
    }
}
