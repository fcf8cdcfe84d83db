package org.pound.dsl;

/** Sets the language up outside a workbench. {@link PoundLanguage} holds the one instance that Pound uses. */
public class PoundStandaloneSetup extends PoundStandaloneSetupGenerated {
}
