package org.pound.dsl;

import com.google.inject.Injector;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.IGrammarAccess;

/** The language's services, set up on first use and shared by every front end. */
public final class PoundLanguage {
    private static final Injector INJECTOR = new PoundStandaloneSetup().createInjectorAndDoEMFRegistration();

    private PoundLanguage() {
    }

    public static <T> T get(Class<T> service) {
        return INJECTOR.getInstance(service);
    }

    public static Grammar grammar() {
        return get(IGrammarAccess.class).getGrammar();
    }
}
