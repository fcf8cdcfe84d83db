package org.pound.dsl.generator;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.EstimateBlock;
import org.pound.dsl.model.WallContact;
import org.pound.engine.assessment.WalledSite;
import org.pound.engine.contact.Contact;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.JointContact;

/** The site of an estimate block, or of a case as if an empty block named it. */
public final class WalledSites {
    private WalledSites() {
    }

    /** The site as the method sees it. One outside its scope raises an IllegalArgumentException with the reason. */
    public static WalledSite site(Generator generator, Declaration subject) {
        Designs.requireAnalysed(subject);
        return WalledSite.of(base(subject).map(generator::analysis).map(Analysis::site).orElseGet(generator::site),
                wall -> contactAt(wall, generator, subject));
    }

    /** The estimate's case, with the contacts that the estimate has at its walls. */
    public static Analysis analysis(Generator generator, Declaration subject) {
        Analysis stated = generator.analysis(base(subject).orElseThrow());
        if (!(subject instanceof EstimateBlock block) || block.getContacts().isEmpty()) {
            return stated;
        }
        WalledSite site = site(generator, subject);
        List<JointContact> own = Stream.of(site.right(), site.left()).flatMap(Optional::stream)
                .map(wall -> new JointContact(stated.site().name(0), wall,
                        contactAt(wall, generator, subject).orElseThrow())).toList();
        return stated.withContact(Optional.of(own.get(0).contact())).withJointContacts(own);
    }

    /** The block's contact at that wall, or else its contact at every wall, or else the case's there. */
    private static Optional<Contact> contactAt(String wall, Generator generator, Declaration subject) {
        List<WallContact> own = subject instanceof EstimateBlock block ? block.getContacts() : List.of();
        return own.stream().filter(each -> each.getWall() != null && each.getWall().getName().equals(wall)).findFirst()
                .or(() -> own.stream().filter(each -> each.getWall() == null).findFirst())
                .map(WallContact::getContact).map(generator::contact)
                .or(() -> base(subject).map(generator::analysis)
                        .flatMap(analysis -> analysis.contactBetween(analysis.site().name(0), wall)));
    }

    /** The case that the estimate is of, if any. */
    public static Optional<CaseBlock> base(Declaration subject) {
        return Optional.ofNullable(subject instanceof EstimateBlock block ? block.getBase() : (CaseBlock) subject);
    }
}
