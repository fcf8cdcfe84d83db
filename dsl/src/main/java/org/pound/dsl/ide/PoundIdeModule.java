package org.pound.dsl.ide;

/** Binds Xtext's content-assist parser. */
public class PoundIdeModule extends AbstractPoundIdeModule {
}
