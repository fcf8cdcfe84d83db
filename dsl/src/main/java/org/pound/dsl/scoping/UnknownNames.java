package org.pound.dsl.scoping;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.source.Fix;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Spelling;

/** Words the error for a name that refers to nothing, and offers the nearest name. */
public class UnknownNames implements ILinkingDiagnosticMessageProvider {
    @Override
    public DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
        EClass kind = context.getReference().getEReferenceType();
        String name = context.getLinkText();
        List<String> known = Declarations.of(context.getContext(), kind).stream().map(Declaration::getName).toList();
        String cure = known.isEmpty() ? "declare one first" : Spelling.advice(name, known);
        return new DiagnosticMessage("there is no " + Declarations.word(kind) + " named " + name + "; " + cure,
                Severity.ERROR, IssueCodes.UNKNOWN_NAME, Fix.encode(Spelling.fixes(name, known)));
    }
}
