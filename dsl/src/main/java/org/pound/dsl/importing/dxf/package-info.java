/** Outlines from the layers of an ASCII DXF drawing, after Autodesk's DXF Reference. */
package org.pound.dsl.importing.dxf;
