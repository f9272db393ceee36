package org.obrazac.signature.longterm;

import eu.europa.esig.dss.cms.CMS;
import eu.europa.esig.dss.cms.object.CMSObjectUtils;
import eu.europa.esig.dss.model.InMemoryDocument;

/**
 * Makes DSS read a signature by its own stream parser. DSS 6.4 was built on a Bouncy Castle whose array parser passed
 * over the zeros that pad every PDF signature; ours rejects them. Registered in META-INF/services.
 */
public final class PaddedCms extends CMSObjectUtils {
    @Override
    public CMS parseToCMS(byte[] padded) {
        return parseToCMS(new InMemoryDocument(padded));
    }
}
