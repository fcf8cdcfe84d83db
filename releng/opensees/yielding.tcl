# The buildings of shear.tcl, with bilinear storeys that harden kinematically.
set yielding 1
source [file join [file dirname [info script]] shear.tcl]
