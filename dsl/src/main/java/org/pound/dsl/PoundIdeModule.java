package org.pound.dsl;

/** Binds Xtext's content-assist parser. */
public class PoundIdeModule extends AbstractPoundIdeModule {
}
