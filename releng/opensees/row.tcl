# Ten buildings in a row, those of torsion.tcl in turn.
set count 10
source [file join [file dirname [info script]] torsion.tcl]
