package org.obrazac.core.book;

import java.util.List;
import java.util.Map;
import org.obrazac.core.Point;

/**
 * The readings of a field book.
 *
 * @param setUps each with one sight at least
 * @param approximate the rough positions that choose between two solutions
 */
public record ObservedBook(List<SetUp> setUps, Map<String, Point> approximate, BookRules rules) {}
