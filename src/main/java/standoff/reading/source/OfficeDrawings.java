package standoff.reading.source;

import static standoff.reading.source.OfficeFile.attribute;

import java.util.Optional;
import javax.xml.stream.XMLStreamReader;

/** Picks out the pictures, charts and embedded objects among the elements of a DOCX or XLSX part. */
final class OfficeDrawings {
    private double width = Double.NaN;
    private double height = Double.NaN;
    private boolean picture;
    private boolean object;

    /** Takes each event, and gives what has just been found to be unreadable. */
    Optional<Unreadable> on(XMLStreamReader xml) {
        return xml.isStartElement() ? start(xml) : xml.isEndElement() ? end(xml.getLocalName()) : Optional.empty();
    }

    private Optional<Unreadable> start(XMLStreamReader xml) {
        switch (xml.getLocalName()) {
            case "extent", "ext" -> {
                if (attribute(xml, "cx").matches("[1-9]\\d*")
                        && attribute(xml, "cy").matches("\\d+")) {
                    measure(
                            Double.parseDouble(attribute(xml, "cx")) / Unreadable.EMU_PER_POINT,
                            Double.parseDouble(attribute(xml, "cy")) / Unreadable.EMU_PER_POINT);
                }
            }
            case "shape", "group", "rect" ->
                measure(
                        Unreadable.points(attribute(xml, "style"), "width"),
                        Unreadable.points(attribute(xml, "style"), "height"));
            case "blip", "imagedata" -> picture = true;
            case "chart", "relIds" -> {
                return Optional.of(Unreadable.CHART);
            }
            case "contentPart", "textpath" -> {
                return Optional.of(Unreadable.DRAWING);
            }
            case "altChunk", "subDoc" -> {
                return Optional.of(Unreadable.EMBEDDED);
            }
            case "OLEObject", "oleObject", "control" -> {
                object = true;
                return Optional.of(
                        attribute(xml, "ProgID").startsWith("Equation") ? Unreadable.EQUATION : Unreadable.EMBEDDED);
            }
            default -> {}
        }
        return Optional.empty();
    }

    /** The first size is that of the whole drawing; its members have scales of their own. */
    private void measure(double pointsAcross, double pointsDown) {
        if (Double.isNaN(width)) {
            width = pointsAcross;
            height = pointsDown;
        }
    }

    private Optional<Unreadable> end(String element) {
        return switch (element) {
            case "drawing", "pict", "object", "oneCellAnchor", "twoCellAnchor", "absoluteAnchor" -> {
                // An object's picture is only its preview.
                boolean listed = picture && !object && !Unreadable.isLogo(width, height);
                width = Double.NaN;
                height = Double.NaN;
                picture = false;
                object = false;
                yield listed ? Optional.of(Unreadable.PICTURE) : Optional.empty();
            }
            default -> Optional.empty();
        };
    }
}
