package org.obrazac.protocol;

import freemarker.core.InvalidReferenceException;
import freemarker.core.ParseException;
import freemarker.template.MalformedTemplateNameException;
import freemarker.template.TemplateException;
import freemarker.template.TemplateNotFoundException;
import java.io.IOException;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.Technical;
import org.obrazac.text.messages.JobMessages;

/** Tells a template's fault in the user's language. What Freemarker or the XML parser said of it becomes the technical detail. */
final class TemplateFaults {
    private TemplateFaults() {}

    /** Of a template that could not be loaded or filled. */
    static Problem inFilling(Exception fault) {
        return new Problem(fault, JobMessages.TEMPLATE_FAULTY, causeInFilling(fault));
    }

    /** Of the markup that the templates wrote. Its lines are not those of any template, so none is named. */
    static Problem inMarkup(Exception fault) {
        return new Problem(fault, JobMessages.TEMPLATE_FAULTY, causeInMarkup(fault));
    }

    private static Message causeInFilling(Exception fault) {
        // Freemarker reports an included template that cannot be loaded as a fault of the line that includes it.
        Throwable origin =
                Objects.requireNonNullElse(fault instanceof TemplateException ? fault.getCause() : null, fault);
        if (origin instanceof ParseException syntax) {
            return Message.of(
                    JobMessages.TEMPLATE_SYNTAX,
                    line(syntax.getTemplateName(), syntax.getLineNumber()),
                    Technical.of(syntax));
        }
        if (!(fault instanceof TemplateException filling)) {
            return Message.of(JobMessages.TEMPLATE_UNREADABLE, Technical.of(fault));
        }
        Message line = line(filling.getTemplateSourceName(), filling.getLineNumber());
        Technical detail = origin instanceof TemplateException own
                ? new Technical(own.getMessageWithoutStackTop().strip())
                : Technical.of(origin);
        if (origin instanceof TemplateNotFoundException || origin instanceof MalformedTemplateNameException) {
            return Message.of(JobMessages.TEMPLATE_NOT_FOUND, line, detail);
        }
        if (origin instanceof IOException) {
            return Message.of(JobMessages.TEMPLATE_UNREADABLE, detail);
        }
        String blamed = filling.getBlamedExpressionString();
        return filling instanceof InvalidReferenceException && blamed != null
                ? Message.of(JobMessages.TEMPLATE_VALUE_MISSING, line, blamed, detail)
                : Message.of(JobMessages.TEMPLATE_EXPRESSION, line, detail);
    }

    private static Message line(@Nullable String template, @Nullable Integer number) {
        return Message.of(JobMessages.TEMPLATE_LINE, Objects.toString(template, "?"), Objects.toString(number, "?"));
    }

    private static Message causeInMarkup(Exception fault) {
        if (fault instanceof MarkupFault own) {
            return own.reason();
        }
        if (fault instanceof XMLStreamException) {
            return Message.of(JobMessages.TEMPLATE_NOT_XML, Technical.of(fault));
        }
        return Message.of(
                fault instanceof NumberFormatException
                        ? JobMessages.TEMPLATE_NOT_A_NUMBER
                        : JobMessages.TEMPLATE_UNPRINTABLE,
                Technical.of(fault));
    }
}
