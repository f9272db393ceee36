package org.obrazac.protocol;

import com.lowagie.text.Image;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfAnnotation;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfFormField;
import java.util.function.UnaryOperator;
import org.obrazac.protocol.data.TemplateData;
import org.obrazac.report.Sketch;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.JobMessages;

/** Makes the picture that an element of the markup asks for. */
record Pictures(TemplateData data, Images images, Language language, int xQuarters) {
    /** The images in the office's folder of templates. */
    interface Images {
        Image load(String name) throws Problem;
    }

    Picture of(String element, UnaryOperator<String> attribute) throws Problem {
        float height = Float.parseFloat(attribute.apply("height"));
        if (element.equals("img")) {
            return new Logo(images.load(attribute.apply("src")), height);
        }
        if (element.equals("signature")) {
            return new SignatureField(attribute.apply("name"), height);
        }
        int index = Integer.parseInt(attribute.apply("of"));
        if (index < 0 || index >= data.sketches().size()) {
            throw new MarkupFault(JobMessages.TEMPLATE_NO_SKETCH);
        }
        TemplateData.PlacedSketch placed = data.sketches().get(index);
        Sketch sketch = placed.sketch();
        String least = attribute.apply("least");
        return new SketchPicture(
                sketch,
                data.marks().of(placed.place()),
                sketch.extent().northUp(xQuarters),
                height,
                least.isEmpty() ? height : Float.parseFloat(least),
                language,
                xQuarters);
    }

    private record Logo(Image image, float tallest) implements Picture {
        @Override
        public float height(float width) {
            return Math.min(tallest, width * image.getHeight() / image.getWidth());
        }

        @Override
        public void draw(PdfContentByte page, GlyphCodes glyphs, Rectangle place, float align) {
            float width = place.getHeight() * image.getWidth() / image.getHeight();
            page.addImage(
                    image,
                    width,
                    0,
                    0,
                    place.getHeight(),
                    place.getLeft() + (place.getWidth() - width) * align,
                    place.getBottom());
        }
    }

    /** An empty field, which a signature fills later without moving anything on the page. */
    private record SignatureField(String name, float tall) implements Picture {
        @Override
        public float height(float width) {
            return tall;
        }

        @Override
        public void draw(PdfContentByte page, GlyphCodes glyphs, Rectangle place, float align) {
            PdfFormField field = PdfFormField.createSignature(page.getPdfWriter());
            field.setWidget(place, null);
            field.setFieldName(name);
            field.setFlags(PdfAnnotation.FLAGS_PRINT);
            field.setPage();
            field.setAppearance(
                    PdfAnnotation.APPEARANCE_NORMAL, page.createAppearance(place.getWidth(), place.getHeight()));
            page.getPdfWriter().addAnnotation(field);
        }
    }
}
