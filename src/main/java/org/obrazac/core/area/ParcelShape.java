package org.obrazac.core.area;

import java.math.BigDecimal;
import java.util.List;
import org.obrazac.core.Decimals;

/** A parcel or a group: its outline first, then any holes, additions and deductions. */
public record ParcelShape(List<Ring> rings) {
    public Ring outline() {
        return rings.get(0);
    }

    /** The outline and the holes: the rings that stand in the job's own coordinates. */
    public List<Ring> boundary() {
        return rings.stream().filter(ring -> !ring.kind().isLocal()).toList();
    }

    public BigDecimal doubleArea() {
        return Decimals.sum(rings, ring -> ring.kind().signed(ring.doubleArea()));
    }

    /** 2P without arcs, additions and deductions: what a control group's straight outline can control. */
    public BigDecimal straightDoubleArea() {
        return Decimals.sum(boundary(), ring -> ring.kind().signed(ring.straightDoubleArea()));
    }

    /** The length of the outline and of the holes, along the arcs. */
    public double perimeter() {
        return boundary().stream().mapToDouble(Ring::length).sum();
    }
}
