/**
 * The files of total stations and digital levels, each read into the sheets that an office would have typed.
 *
 * <p>Whatever a format's table of records lacks is reported, and more than three findings of one kind become one. A record that is
 * not read is a warning, or an error where others depend on it, as on a station, a height or an orientation. A note says where the
 * instrument's heights differ from ours by 1 mm or more because of curvature or refraction. An offset is not applied again where
 * the reading holds it to 3 mm.
 *
 * <p>An instrument worked in another system than the given points if one of its points or stations differs from them by over 5 cm,
 * or if every sight to a given point misses it by over 10 m. Its coordinates and orientations are then dropped.
 *
 * <p>Lengths without a unit fail the job until the workbook is computed. So does an unknown order of axes, unless the stations are
 * given; where recorded targets check the order, it only warns.
 */
@NullMarked
package org.obrazac.input.instrument;

import org.jspecify.annotations.NullMarked;
