# The reference for TwistReferenceTest: three rigid floors on four unequal columns, which twist.
#
#     OpenSees twist.tcl GRAVITY SOIL STEP        (GRAVITY and SOIL are 0 or 1; 0.001 s is converged)
#
# Nothing here copies Pound's equations. The columns are beams with the P-delta transformation that carry the real
# weight, and the floors rock with the foundation because the columns hardly stretch. They stand at the radius of
# gyration, so that the weight is spread as the mass is. The shaking is weak, since Pound is linear in the drift.
lassign $argv gravity soil step
model basic -ndm 3 -ndf 6
set height 4.0
set mass 3e5
set a [expr 20 / sqrt(12)]
set b [expr 12 / sqrt(12)]
set columns [list [list -$a -$b 6e6] [list $a -$b 4.5e6] [list $a $b 2e6] [list -$a $b 3.5e6]]
geomTransf [expr {$gravity ? "PDelta" : "Linear"}] 1 1 0 0

for {set floor 0} {$floor <= 3} {incr floor} {
    set centre [expr 10 * $floor + 10]
    node $centre 0 0 [expr $floor * $height]
    set tag $centre
    foreach column $columns {
        lassign $column x y k
        node [incr tag] $x $y [expr $floor * $height]
        rigidLink beam $centre $tag
        if {$floor > 0} {
            set rigidity [expr $k * $height**3 / 12]
            element elasticBeamColumn $tag [expr $tag - 10] $tag 1e13 1 1 1 $rigidity $rigidity 1
        }
    }
    if {$floor > 0} {
        mass $centre $mass $mass 0 0 0 [expr $mass * (20**2 + 12**2) / 12.0]
    }
}

if {$soil} {
    mass 10 4e5 4e5 0 [expr 4e5 * 12**2 / 12.0] [expr 4e5 * 20**2 / 12.0] [expr 4e5 * (20**2 + 12**2) / 12.0]
    node 1 0 0 0
    fix 1 1 1 1 1 1 1
    uniaxialMaterial Elastic 1 6e7 4e6
    uniaxialMaterial Elastic 2 5e7 3e6
    uniaxialMaterial Elastic 3 1e13
    uniaxialMaterial Elastic 4 1.5e9 3e7
    uniaxialMaterial Elastic 5 3e9 8e7
    uniaxialMaterial Elastic 6 2e9 6e7
    element zeroLength 1 1 10 -mat 1 2 3 4 5 6 -dir 1 2 3 4 5 6
} else {
    fix 10 1 1 1 1 1 1
}

constraints Transformation
numberer RCM
system FullGeneral
test NormDispIncr 1e-13 20
algorithm Newton
if {$gravity} {
    pattern Plain 1 Constant {
        foreach centre {20 30 40} { load $centre 0 0 [expr -9.80665 * $mass] 0 0 0 }
    }
    integrator LoadControl 1
    analysis Static
    analyze 1
    loadConst -time 0
    wipeAnalysis
    constraints Transformation
    numberer RCM
    system FullGeneral
    test NormDispIncr 1e-13 20
    algorithm Newton
}

# C = 0.02 s times the columns' initial stiffness.
rayleigh 0 0 0.02 0
for {set i 0} {$i <= 600} {incr i} {
    set t [expr 0.02 * $i]
    lappend alongX [expr 1e-3 * sin((1 + 0.6 * $t) * $t)]
    lappend alongY [expr 6e-4 * sin((9 - 0.3 * $t) * $t)]
}
timeSeries Path 2 -dt 0.02 -values $alongX
timeSeries Path 3 -dt 0.02 -values $alongY
pattern UniformExcitation 2 1 -accel 2
pattern UniformExcitation 3 2 -accel 3
integrator Newmark 0.5 0.25
analysis Transient

set peaks {0 0 0 0 0}
for {set n 1} {$n * $step < 12} {incr n} {
    analyze 1 $step
    set driftX [expr [nodeDisp 20 1] - [nodeDisp 10 1] - $height * [nodeDisp 10 5]]
    set driftY [expr [nodeDisp 20 2] - [nodeDisp 10 2] + $height * [nodeDisp 10 4]]
    set now [list [nodeDisp 40 1] [nodeDisp 40 2] [nodeDisp 40 6] [nodeDisp 20 1] [expr hypot($driftX, $driftY)]]
    set peaks [lmap peak $peaks value $now { expr max($peak, abs($value)) }]
}
puts "roof u, v and rotation, and floor 1's u and drift: [lmap peak $peaks { format %.5e $peak }]"
