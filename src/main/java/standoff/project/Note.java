package standoff.project;

/** Something that an import left undone, such as a column not read. It stays with the project, as a finding. */
public record Note(String code, String message) {}
