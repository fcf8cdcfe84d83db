package org.pound.dsl;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;

/** Sets the language up with Xtext's editor services. */
public class PoundIdeSetup extends PoundStandaloneSetup {
    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new PoundRuntimeModule(), new PoundIdeModule()));
    }
}
