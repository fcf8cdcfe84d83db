package org.pound.dsl.generator;

import java.util.List;
import java.util.Optional;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.EstimateBlock;
import org.pound.dsl.model.WallContact;
import org.pound.engine.assessment.WalledSite;
import org.pound.engine.solver.Analysis;

/** The site of an estimate block, or of a case as if an empty block named it. */
public final class WalledSites {
    private WalledSites() {
    }

    /** The site as the method sees it. One outside its scope raises an IllegalArgumentException with the reason. */
    public static WalledSite site(Generator generator, Declaration subject) {
        Designs.requireAnalysed(subject);
        Optional<CaseBlock> base = base(subject);
        List<WallContact> own = subject instanceof EstimateBlock block ? block.getContacts() : List.of();
        return WalledSite.of(base.map(generator::analysis).map(Analysis::site).orElseGet(generator::site),
                wall -> own.stream().filter(each -> each.getWall() != null && each.getWall().getName().equals(wall))
                        .findFirst()
                        .or(() -> own.stream().filter(each -> each.getWall() == null).findFirst())
                        .map(WallContact::getContact)
                        .or(() -> base.map(CaseBlock::getContact)).map(generator::contact));
    }

    /** The case that the estimate is of, if any. */
    public static Optional<CaseBlock> base(Declaration subject) {
        return Optional.ofNullable(subject instanceof EstimateBlock block ? block.getBase() : (CaseBlock) subject);
    }
}
