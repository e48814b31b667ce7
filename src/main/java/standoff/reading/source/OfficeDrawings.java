package standoff.reading.source;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks out the pictures, charts and embedded objects among the elements of a DOCX or XLSX part. */
final class OfficeDrawings {
    private static final Set<String> WHOLE =
            Set.of("drawing", "pict", "object", "oneCellAnchor", "twoCellAnchor", "absoluteAnchor");

    private double width = Double.NaN;
    private double height = Double.NaN;
    private boolean picture;
    private boolean object;

    /** Takes each event, and gives what has just been found to be unreadable. */
    Optional<Unreadable> on(Xml xml) {
        return Optional.ofNullable(WHOLE.contains(xml.closing()) ? end() : start(xml));
    }

    private @Nullable Unreadable start(Xml xml) {
        switch (xml.opening()) {
            case "extent", "ext" -> measure(points(xml.get("cx")), points(xml.get("cy")));
            case "shape", "group", "rect" ->
                measure(Unreadable.points(xml.get("style"), "width"), Unreadable.points(xml.get("style"), "height"));
            case "blip", "imagedata" -> picture = true;
            case "OLEObject", "oleObject", "control" -> object = true;
            default -> {}
        }
        return switch (xml.opening()) {
            case "chart", "relIds" -> Unreadable.CHART;
            case "contentPart", "textpath" -> Unreadable.DRAWING;
            case "altChunk", "subDoc", "OLEObject", "oleObject", "control" ->
                xml.get("ProgID").startsWith("Equation") ? Unreadable.EQUATION : Unreadable.EMBEDDED;
            default -> null;
        };
    }

    private static double points(String emu) {
        return emu.matches("[1-9]\\d*") ? Double.parseDouble(emu) / Unreadable.EMU_PER_POINT : Double.NaN;
    }

    /** The first size is that of the whole drawing; its members have scales of their own. */
    private void measure(double pointsAcross, double pointsDown) {
        if (Double.isNaN(width)) {
            width = pointsAcross;
            height = pointsDown;
        }
    }

    private @Nullable Unreadable end() {
        // An object's picture is only its preview.
        boolean listed = picture && !object && !Unreadable.isLogo(width, height);
        width = Double.NaN;
        picture = false;
        object = false;
        return listed ? Unreadable.PICTURE : null;
    }
}
