package org.pound.dsl.build;

import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.xtext.generator.DefaultGeneratorModule;
import org.eclipse.xtext.xtext.generator.XtextGeneratorNaming;

/**
 * Generates the content-assist parser and its wiring beside the rest of the wiring. Xtext would put them in the package
 * of the editor services, which depend on the syntax errors that this parser words.
 */
public class OneWayPackages extends DefaultGeneratorModule {
    public Class<? extends XtextGeneratorNaming> bindXtextGeneratorNaming() {
        return Naming.class;
    }

    /** Xtext's names, but for that one package. */
    public static class Naming extends XtextGeneratorNaming {
        @Override
        public String getGenericIdeBasePackage(Grammar grammar) {
            return getRuntimeBasePackage(grammar);
        }
    }
}
