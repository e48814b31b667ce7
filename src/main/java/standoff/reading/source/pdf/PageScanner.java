package standoff.reading.source.pdf;

import static java.util.Objects.requireNonNullElse;

import java.awt.geom.AffineTransform;
import java.awt.geom.GeneralPath;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDSimpleFont;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.pdmodel.graphics.blend.BlendMode;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.state.PDGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.jspecify.annotations.Nullable;
import standoff.reading.source.VisibleText;

/** Runs a page's drawing instructions, and hands what a person would see of them to a {@link PageMarks}. */
final class PageScanner extends PDFGraphicsStreamEngine {
    private static final int MOST_INSTRUCTIONS = 3_000_000;
    private static final double SLANT = 0.1;
    private static final Pattern BOLD = Pattern.compile("(?i)bold|black|heavy");
    private static final Pattern SYMBOL = Pattern.compile("(?:[A-Z]{6}\\+)?Symbol(?:MT)?(?:[-,].*)?");
    private static final Set<String> UNKNOWN_LIGHTNESS = Set.of("Separation", "DeviceN", "Indexed", "Lab");

    private final String source;
    private final AffineTransform toShown;
    private final PageMarks marks;
    private final PdfPictures pictures;
    private final List<List<Point2D>> path = new ArrayList<>();
    private final Deque<Boolean> watermarks = new ArrayDeque<>();
    private int curves;
    private int instructions;
    private @Nullable Rectangle2D pendingClip;

    private PageScanner(PDPage page, int number, String source, PdfPictures pictures) {
        super(page);
        this.source = source;
        this.pictures = pictures;
        PDRectangle box = page.getCropBox();
        int turns = Math.floorMod(page.getRotation() / 90, 4);
        toShown = AffineTransform.getTranslateInstance(
                turns == 1 ? box.getHeight() : turns == 2 ? box.getWidth() : 0,
                turns == 2 ? box.getHeight() : turns == 3 ? box.getWidth() : 0);
        toShown.quadrantRotate(turns);
        toShown.scale(1, -1);
        toShown.translate(-box.getLowerLeftX(), -box.getUpperRightY());
        marks = new PageMarks(number, shown(box));
        pictures.startPage(number, shown(box));
    }

    static PageMarks scan(PDPage page, int number, String source, PdfPictures pictures) throws IOException {
        PageScanner scanner = new PageScanner(page, number, source, pictures);
        scanner.processPage(page);

        for (PDAnnotation annotation : page.getAnnotations()) {
            if (!annotation.isHidden() && !annotation.isNoView()) {
                scanner.annotation(annotation);
            }
        }
        return scanner.marks;
    }

    /** What was typed into a form or onto the page is read; a comment, a stamp or a shape is only named. */
    private void annotation(PDAnnotation annotation) throws IOException {
        String kind = String.valueOf(annotation.getSubtype());
        String contents = requireNonNullElse(annotation.getContents(), "");
        boolean typed = kind.matches("Widget|FreeText|StrikeOut");
        if (typed && annotation.getNormalAppearanceStream() != null) {
            showAnnotation(annotation);
            return;
        }
        boolean saysNothing = kind.matches("Link|Popup|Watermark")
                || (kind.matches("Highlight|Underline|Squiggly") && contents.isBlank())
                || (kind.equals("Widget")
                        && !(annotation.getCOSObject().getDictionaryObject(COSName.V) instanceof COSString));
        if (!saysNothing && annotation.getRectangle() != null) {
            pictures.annotation(shown(annotation.getRectangle()), (kind + contents).hashCode());
        }
    }

    private Rectangle2D shown(PDRectangle box) {
        return PageMarks.turned(toShown, box.toGeneralPath());
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        if (++instructions > MOST_INSTRUCTIONS) {
            throw PdfFile.tooMuch(source);
        }
        // Pictures are never unpacked: where one lies is all that matters.
        boolean inline = operator.getName().equals("BI");
        COSBase drawn = operator.getName().equals("Do") && !operands.isEmpty() ? operands.get(0) : null;
        if (inline || (drawn instanceof COSName name && getResources().isImageXObject(name))) {
            Rectangle2D area = PageMarks.turned(
                    shown(getGraphicsState().getCurrentTransformationMatrix()), new Rectangle2D.Double(0, 0, 1, 1));
            marks.picture(area);
            if (!watermarks.contains(true)) {
                pictures.picture(area, inline ? Arrays.hashCode(operator.getImageData()) : bytes(operands.get(0)));
            }
        } else {
            super.processOperator(operator, operands);
        }
    }

    private long bytes(COSBase name) {
        return getResources().getCOSObject().getCOSDictionary(COSName.XOBJECT).getDictionaryObject((COSName) name)
                        instanceof COSStream stream
                ? stream.getLength()
                : 0;
    }

    @Override
    public void beginMarkedContentSequence(COSName tag, @Nullable COSDictionary properties) {
        watermarks.push(properties != null && "Watermark".equals(properties.getNameAsString(COSName.SUBTYPE)));
    }

    @Override
    public void endMarkedContentSequence() {
        watermarks.poll();
    }

    private AffineTransform shown(Matrix matrix) {
        AffineTransform transform = new AffineTransform(toShown);
        transform.concatenate(matrix.createAffineTransform());
        return transform;
    }

    @Override
    protected void showGlyph(Matrix matrix, PDFont font, int code, Vector displacement) {
        PDGraphicsState state = getGraphicsState();
        RenderingMode mode = state.getTextState().getRenderingMode();
        AffineTransform at = shown(matrix);
        double angle = Math.atan2(at.getShearY(), at.getScaleX());
        int turns = (int) Math.round(angle / (Math.PI / 2));
        double size = Math.abs(at.getDeterminant()) / Math.hypot(at.getScaleX(), at.getShearY());
        if (font instanceof PDType3Font drawn && drawn.getFontBBox() != null) {
            double height = Math.abs(
                    drawn.getFontBBox().getHeight() * font.getFontMatrix().getScaleY());
            size *= height > 0 && (height < 0.5 || height > 2) ? height : 1;
        }
        double lightness = Math.min(
                mode.isFill() ? lightness(state.getNonStrokingColor()) : 1,
                mode.isStroke() ? lightness(state.getStrokingColor()) : 1);
        boolean faint = state.getNonStrokeAlphaConstant() < 0.7 || lightness > 0.6;
        boolean watermark =
                watermarks.contains(true) || (faint && size > 30) || Math.abs(angle - turns * Math.PI / 2) > SLANT;
        if (!(mode.isFill() || mode.isStroke()) || !(size > 1) || watermark) {
            return;
        }
        String name = String.valueOf(font.getName());
        Rectangle2D box = PageMarks.turned(at, new Rectangle2D.Double(0, -0.2, displacement.getX(), 1));
        Point2D origin = new Point2D.Double(at.getTranslateX(), at.getTranslateY());
        boolean bold = mode.isStroke() || BOLD.matcher(name).find();
        marks.glyph(text(font, code, name), origin, Math.floorMod(turns, 4), box, size, bold, lightness > 0.95);
    }

    private static String text(PDFont font, int code, String name) {
        String text = font.toUnicode(code);
        boolean boxes = name.contains("Wingdings");
        if (text == null || text.isEmpty()) {
            boolean simple = font instanceof PDSimpleFont && code >= ' ';
            text = simple && (boxes || name.contains("Symbol")) ? Character.toString(0xF000 + code) : "\uFFFD";
        }
        // Symbol has no Latin letters, whatever the file maps its codes to. A soft hyphen that is drawn is a minus.
        boolean greek = name.contains("Symbol")
                && text.matches("[a-zA-Z]")
                && SYMBOL.matcher(name).matches();
        if (!boxes && !greek && text.length() == 1 && text.charAt(0) <= '~') {
            return text;
        }
        String shown = VisibleText.inFont(text, boxes ? "Wingdings" : greek ? "Symbol" : "")
                .replace('\u00AD', '-');
        return shown.charAt(0) >> 8 == 0xFB ? Normalizer.normalize(shown, Normalizer.Form.NFKC) : shown;
    }

    /** From 0 for black to 1 for white, without the colour profiles, which are slow to load. */
    private static double lightness(PDColor colour) {
        float[] parts = colour.isPattern() ? new float[0] : colour.getComponents();
        String space =
                colour.getColorSpace() == null ? "" : colour.getColorSpace().getName();
        if (UNKNOWN_LIGHTNESS.contains(space)) {
            return 0.5;
        }
        return switch (parts.length) {
            case 1 -> parts[0];
            case 3 -> 0.3 * parts[0] + 0.59 * parts[1] + 0.11 * parts[2];
            case 4 -> (1 - 0.3 * parts[0] - 0.59 * parts[1] - 0.11 * parts[2]) * (1 - parts[3]);
            default -> 0.5;
        };
    }

    @Override
    public void appendRectangle(Point2D a, Point2D b, Point2D c, Point2D d) {
        path.add(new ArrayList<>(List.of(a, b, c, d, a)));
    }

    @Override
    public void moveTo(float x, float y) {
        path.add(new ArrayList<>());
        lineTo(x, y);
    }

    @Override
    public void lineTo(float x, float y) {
        if (path.isEmpty()) {
            path.add(new ArrayList<>());
        }
        path.get(path.size() - 1).add(new Point2D.Float(x, y));
    }

    @Override
    public void curveTo(float x1, float y1, float x2, float y2, float x3, float y3) {
        curves++;
        moveTo(x3, y3);
    }

    @Override
    public Point2D getCurrentPoint() {
        return new Point2D.Float();
    }

    @Override
    public void closePath() {
        if (!path.isEmpty()) {
            List<Point2D> last = path.get(path.size() - 1);
            last.add(last.get(0));
        }
    }

    @Override
    public void clip(int windingRule) {
        List<Point2D> points = path.stream().flatMap(List::stream).toList();
        pendingClip = points.isEmpty() ? null : PageMarks.bounds(points);
    }

    @Override
    public void endPath() {
        if (pendingClip != null) {
            getGraphicsState().intersectClippingPath(new GeneralPath(pendingClip));
        }
        pendingClip = null;
        path.clear();
        curves = 0;
    }

    @Override
    public void strokePath() {
        if (lightness(getGraphicsState().getStrokingColor()) < 0.95 && !watermarks.contains(true)) {
            path.forEach(points -> marks.stroke(
                    points.stream().map(point -> toShown.transform(point, null)).toList()));
        }
        endPath();
    }

    @Override
    public void fillPath(int windingRule) {
        fill();
        endPath();
    }

    @Override
    public void fillAndStrokePath(int windingRule) {
        fill();
        strokePath();
    }

    private void fill() {
        PDGraphicsState state = getGraphicsState();
        Rectangle2D clip = state.getCurrentClippingPaths().stream()
                .map(shape -> PageMarks.turned(toShown, shape.getBounds2D()))
                .reduce(Rectangle2D::createIntersection)
                .orElseThrow();
        boolean opaque = path.size() == 1
                && path.get(0).size() <= 6
                && curves == 0
                && getLevel() == 0
                && state.getNonStrokeAlphaConstant() == 1
                && state.getSoftMask() == null
                && state.getBlendMode() == BlendMode.NORMAL
                && !state.getNonStrokingColor().isPattern();
        Stream<Rectangle2D> pieces = path.stream().map(points -> PageMarks.turned(toShown, PageMarks.bounds(points)));
        Stream<Rectangle2D> areas = curves > 0 ? pieces.reduce(Rectangle2D::createUnion).stream() : pieces;
        double lightness = lightness(state.getNonStrokingColor());
        for (Rectangle2D area : watermarks.contains(true) ? List.<Rectangle2D>of() : areas.toList()) {
            marks.fill(area.createIntersection(clip), lightness, opaque);
            if (curves > 0 && lightness < 0.6 && state.getNonStrokeAlphaConstant() > 0.7) {
                pictures.curves(area, curves);
            }
        }
    }

    @Override
    public void drawImage(PDImage image) {
        throw new IllegalStateException("Pictures are taken before they are decoded");
    }

    @Override
    public void shadingFill(COSName shading) {
        marks.shaded();
    }
}
