package org.pound.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.pound.dsl.scoping.PoundScopeProvider;
import org.pound.dsl.scoping.UnknownNames;
import org.pound.dsl.source.ParserStops;

/** Binds the language's services. */
public class PoundRuntimeModule extends AbstractPoundRuntimeModule {
    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return PoundValueConverters.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return PoundScopeProvider.class;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return ParserStops.class;
    }

    public Class<? extends ILinkingDiagnosticMessageProvider> bindILinkingDiagnosticMessageProvider() {
        return UnknownNames.class;
    }
}
