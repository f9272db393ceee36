package org.obrazac.protocol.data;

import freemarker.core.CommonMarkupOutputFormat;
import freemarker.core.CommonTemplateMarkupOutputModel;
import freemarker.core.Environment;
import freemarker.core.XMLOutputFormat;
import freemarker.template.utility.StringUtil;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import org.obrazac.report.Cited;

/** Freemarker's XML, in which {@link TemplateData} writes whatever a template prints with <code>${…}</code>, and marks it. */
final class MarkingFormat extends CommonMarkupOutputFormat<MarkingFormat.Fragment> {
    static final MarkingFormat INSTANCE = new MarkingFormat();

    /** Markup as a template's value. */
    static class Fragment extends CommonTemplateMarkupOutputModel<Fragment> {
        Fragment(@Nullable String plainText, @Nullable String markup) {
            super(plainText, markup);
        }

        @Override
        public MarkingFormat getOutputFormat() {
            return INSTANCE;
        }
    }

    /** A figure of the result, which templates have always had as markup. */
    static final class CitedFragment extends Fragment {
        final Cited figure;
        final Place place;

        CitedFragment(String markup, Cited figure, Place place) {
            super(null, markup);
            this.figure = figure;
            this.place = place;
        }
    }

    private MarkingFormat() {}

    /** Under this name it replaces the format of {@code .ftlx} files. */
    @Override
    public String getName() {
        return XMLOutputFormat.INSTANCE.getName();
    }

    @Override
    public String getMimeType() {
        return XMLOutputFormat.INSTANCE.getMimeType();
    }

    @Override
    public void output(String text, Writer out) throws IOException {
        ((TemplateData) Environment.getCurrentEnvironment().getObjectWrapper()).print(text, out);
    }

    @Override
    public String escapePlainText(String text) {
        return StringUtil.XMLEnc(text);
    }

    @Override
    public boolean isLegacyBuiltInBypassed(String name) {
        return XMLOutputFormat.INSTANCE.isLegacyBuiltInBypassed(name);
    }

    @Override
    protected Fragment newTemplateMarkupOutputModel(@Nullable String plainText, @Nullable String markup) {
        return new Fragment(plainText, markup);
    }
}
