package standoff.exhibit.docx;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.w3c.dom.Element;

/** Tells whether Word numbers a style's paragraphs. A style may take its list, or its level in it, from any style that it is based on. */
record WordNumbering(Element styles, Element numbering) {
    private static final Set<String> NO_NUMBER = Set.of("none", "bullet");

    boolean numbers(String styleId) {
        List<Element> lineage = lineage(styleId);
        Optional<Element> list = list(lineage);
        List<Element> levels = new ArrayList<>();
        // A list's own levels come before those of its definition.
        list.ifPresent(own -> levels.addAll(WordXml.all(own, "lvl")));
        list.flatMap(this::definition).ifPresent(form -> levels.addAll(WordXml.all(form, "lvl")));
        String level = lineage.stream()
                .flatMap(style -> levelOf(style, levels).stream())
                .findFirst()
                .orElse("0");
        // LibreOffice gives every heading a list, whose format is "none" unless it is numbered.
        return levels.stream()
                .filter(each -> each.getAttributeNS(WordXml.W, "ilvl").equals(level))
                .findFirst()
                .filter(each -> !NO_NUMBER.contains(WordXml.value(each, "numFmt", "val")))
                .filter(each -> WordXml.child(each, "lvlText").isEmpty()
                        || WordXml.value(each, "lvlText", "val").contains("%"))
                .isPresent();
    }

    /** The style, then its parent, and so on. */
    private List<Element> lineage(String styleId) {
        List<Element> lineage = new ArrayList<>();
        Optional<Element> next = find(styles, "style", "styleId", styleId);
        while (next.isPresent() && !lineage.contains(next.get())) {
            lineage.add(next.get());
            next = find(styles, "style", "styleId", WordXml.value(next.get(), "basedOn", "val"));
        }
        return lineage;
    }

    /** The nearest style that names a list decides. List 0 is none. */
    private Optional<Element> list(List<Element> lineage) {
        return lineage.stream()
                .flatMap(style -> setting(style, "numId").stream())
                .findFirst()
                .flatMap(id -> find(numbering, "num", "numId", id));
    }

    /** A definition may only point at a list style, whose list has the levels. */
    private Optional<Element> definition(Element list) {
        return ownDefinition(list)
                .flatMap(form -> WordXml.child(form, "numStyleLink").isEmpty()
                        ? Optional.of(form)
                        : list(lineage(WordXml.value(form, "numStyleLink", "val")))
                                .flatMap(this::ownDefinition));
    }

    private Optional<Element> ownDefinition(Element list) {
        return find(numbering, "abstractNum", "abstractNumId", WordXml.value(list, "abstractNumId", "val"));
    }

    /** That of the level which names the style, or else the one which the style names. */
    private static Optional<String> levelOf(Element style, List<Element> levels) {
        return levels.stream()
                .filter(each -> WordXml.value(each, "pStyle", "val").equals(style.getAttributeNS(WordXml.W, "styleId")))
                .map(each -> each.getAttributeNS(WordXml.W, "ilvl"))
                .findFirst()
                .or(() -> setting(style, "ilvl"));
    }

    private static Optional<String> setting(Element style, String name) {
        return WordXml.child(style, "pPr")
                .flatMap(properties -> WordXml.child(properties, "numPr"))
                .flatMap(list -> WordXml.child(list, name))
                .map(setting -> setting.getAttributeNS(WordXml.W, "val"));
    }

    private static Optional<Element> find(Element inside, String name, String key, String value) {
        return WordXml.all(inside, name).stream()
                .filter(each ->
                        !value.isEmpty() && each.getAttributeNS(WordXml.W, key).equals(value))
                .findFirst();
    }
}
