package org.obrazac.protocol.data;

import freemarker.core.Environment;
import freemarker.core.TemplateNumberFormat;
import freemarker.core.TemplateNumberFormatFactory;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNumberModel;
import java.util.Locale;

/** Makes {@code ${number}} print a decimal with all its digits. Freemarker's own format would round to three. */
final class DecimalsFormat extends TemplateNumberFormatFactory {
    @Override
    public TemplateNumberFormat get(String tag, Locale locale, Environment environment) {
        TemplateData data = (TemplateData) environment.getObjectWrapper();
        return new TemplateNumberFormat() {
            @Override
            public String formatToPlainText(TemplateNumberModel number) throws TemplateModelException {
                return data.numeral(number);
            }

            @Override
            public boolean isLocaleBound() {
                return false;
            }

            @Override
            public String getDescription() {
                return tag;
            }
        };
    }
}
