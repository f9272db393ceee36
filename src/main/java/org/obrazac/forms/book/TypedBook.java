package org.obrazac.forms.book;

import java.util.List;
import java.util.Map;
import org.obrazac.core.Point;
import org.obrazac.table.read.Row;
import org.obrazac.text.AngleFormat;

/**
 * The readings of all of a workbook's field books.
 *
 * @param setUps without those that have no sight
 * @param approximate the rough positions that choose between two solutions
 * @param off the rows that are switched off
 * @param format writes angles in the unit in which they were typed
 */
record TypedBook(List<SetUp> setUps, Map<String, Point> approximate, List<Row> off, AngleFormat format, Rules rules) {}
