/**
 * A report to PDF/A-3b: Freemarker fills the templates, and their markup is set in pages with OpenPDF.
 *
 * <p>Rows are drawn straight onto the page, because an HTML renderer needs several times the time and memory for long tables.
 */
@NullMarked
package org.obrazac.protocol;

import org.jspecify.annotations.NullMarked;
