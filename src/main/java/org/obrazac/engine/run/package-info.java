/**
 * The way into the engine: from an input file to its computation or its audit.
 *
 * <p>A workbook is scanned by the listed words, and only if that leaves something unread, by all their forms ({@code LooseWords}).
 * If the job is still refused, {@code ReadingTrials} proves or proposes the likeliest reading. Reading ends in {@code Contents},
 * and what is wrong with a value is reported when a form takes it. A new doubt uses {@code unlessComputedBefore}, so that filled
 * workbooks and earlier protocols keep their reading.
 *
 * <p>Reading stops the job at a misspelt heading, two different columns under one heading, a missing column, and a title that
 * names a unit or a side in which the table was not read. It also stops at an unread column that is headed Pripadak, Strela luka
 * or Isključeno, or that holds the points' names while Br. only counts the rows; at a length without decimals that is over twenty
 * times the others, which have them; and at a row Težište or Redukcija among a parcel's corners, or an unnumbered last row that
 * lies amid numbered corners.
 *
 * <p>So does data after a section title that would join the parcel or the traverse above, and a row that is struck through only in
 * part, or is struck and names the rows below.
 */
@NullMarked
package org.obrazac.engine.run;

import org.jspecify.annotations.NullMarked;
