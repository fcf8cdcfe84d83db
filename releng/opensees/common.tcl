# What the OpenSees models of releng/versus have in common. Units: kg, m, s, N.
#
#   OpenSees MODEL.tcl RECORD RECORD_STEP STEP envelope|history
#
# RECORD holds accelerations in m/s2, one to a line. Into the current folder go roof.txt, the envelope of each roof,
# and the contact forces, compression negative: their envelope in contact.txt, or every step in contact.bin.
# The last line printed gives the seconds that the analysis alone took.
lassign $argv recordPath recordStep step forces
set GAP 0.05
set CONTACT_STIFFNESS 5e9

# The Rayleigh coefficients {mass stiffness} that give 5 % in modes 1 and 3 of the model now in the domain.
proc rayleighModes13 {} {
    constraints Plain
    numberer Plain
    lassign [eigen -fullGenLapack 3] first - third
    set w1 [expr {sqrt($first)}]
    set w3 [expr {sqrt($third)}]
    list [expr {0.1*$w1*$w3/($w1 + $w3)}] [expr {0.1/($w1 + $w3)}]
}

proc watchRoofs {args} {
    recorder EnvelopeNode -file roof.txt -precision 10 {*}$args disp
}

proc watchContacts {args} {
    if {$::forces eq "history"} {
        recorder Element -binary contact.bin {*}$args
    } else {
        recorder EnvelopeElement -file contact.txt -precision 10 {*}$args
    }
}

# Shakes the ground along x, linearly between samples. OpenSees starts from zero acceleration whatever the load at
# t = 0, so the floors are given their true relative acceleration. The explicit scheme needs one factorisation and no
# iteration, which makes it OpenSees's fastest on these models.
proc shake {floors} {
    global recordPath recordStep step
    set file [open $recordPath]
    set values [regexp -all -inline {\S+} [read $file]]
    close $file
    timeSeries Path 1 -dt $recordStep -values $values
    pattern UniformExcitation 1 1 -accel 1
    foreach floor $floors { setNodeAccel $floor 1 [expr {-[lindex $values 0]}] -commit }

    constraints Plain
    numberer RCM
    system ProfileSPD
    test NormDispIncr 1e-10 30 5
    algorithm Linear -factorOnce
    integrator NewmarkExplicit 0.5
    analysis Transient
    set steps [expr {round(([llength $values] - 1)*$recordStep/$step)}]
    set start [clock microseconds]
    set status [analyze $steps $step]
    set seconds [expr {([clock microseconds] - $start)*1e-6}]
    wipe
    puts "ANALYZE status $status seconds $seconds"
}
