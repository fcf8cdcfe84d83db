# Buildings with rigid slabs, A and B in turn from left to right, which meet on the lines y = 0 and y = 18 at levels
# 1 to 7. The model is the plan view. It has no constraints, which are slow: a storey is one 3 x 3 spring and dashpot,
# and a contact is a bar of unit length with rigid offsets.
# Output: each roof's displacement along x and its twist; the forces by joint, then level, then line.
source [file join [file dirname [info script]] common.tcl]
if {![info exists count]} { set count 2 }
#                storeys floor roof  stiffness width ylow yhigh  share of a column at ylow, at yhigh
set building(A) {7       555e3 530e3 8.5e8     24.0  0.0  18.0   0.35 0.15}
set building(B) {10      845e3 810e3 1.2e9     30.0  -2.0 22.0   0.2  0.3}

# Nodes are base + level, at the centre of mass.
proc build {name base left alpha beta} {
    lassign $::building($name) storeys floor roof k a ylow yhigh low high
    set b [expr {$yhigh - $ylow}]
    set kxr [expr {$k*$b*($low - $high)}]
    set K [list $k 0.0 $kxr 0.0 $k 0.0 $kxr 0.0 [expr {$k*($a*$a + $b*$b)/4}]]
    set C {}
    foreach entry $K { lappend C [expr {$beta*$entry}] }
    set centre [list [expr {$left + $a/2}] [expr {$ylow + $b/2}]]
    node $base {*}$centre
    fix $base 1 1 1
    set floors {}
    for {set level 1} {$level <= $storeys} {incr level} {
        set n [expr {$base + $level}]
        set m [expr {$level == $storeys ? $roof : $floor}]
        node $n {*}$centre
        mass $n $m $m [expr {$m*($a*$a + $b*$b)/12}]
        element linearElasticSpring $n [expr {$n - 1}] $n -dir 1 2 3 -stif {*}$K -damp {*}$C
        lappend floors $n
    }
    region $base -nodeOnly {*}$floors -rayleigh $alpha 0.0 0.0 0.0
    return $floors
}

proc contact {tag i j x y} {
    lassign [nodeCoord $i] xi yi
    lassign [nodeCoord $j] xj yj
    geomTransf Linear $tag -jntOffset [expr {$x - $xi}] [expr {$y - $yi}] [expr {$x + 1 - $xj}] [expr {$y - $yj}]
    element dispBeamColumn $tag $i $j 1 1 $tag
}

foreach name {A B} {
    model basic -ndm 2 -ndf 3
    build $name 100 0.0 0.0 0.0
    set damping($name) [rayleighModes13]
    wipe
}
model basic -ndm 2 -ndf 3
# The two ends of an interface share its stiffness.
uniaxialMaterial ElasticPPGap 1 [expr {$CONTACT_STIFFNESS/2}] -1e20 [expr {-$GAP}]
section Aggregator 1 1 P
set left 0.0
set floors {}
set roofs {}
set contacts {}
for {set i 1} {$i <= $count} {incr i} {
    set name [expr {$i % 2 ? "A" : "B"}]
    set base [expr {100*$i}]
    lappend floors {*}[build $name $base $left {*}$damping($name)]
    lappend roofs [lindex $floors end]
    for {set level 1} {$i > 1 && $level <= 7} {incr level} {
        foreach y {0.0 18.0} {
            set tag [expr {50000 + [llength $contacts]}]
            contact $tag [expr {$base - 100 + $level}] [expr {$base + $level}] [expr {$left - $GAP}] $y
            lappend contacts $tag
        }
    }
    set left [expr {$left + [lindex $building($name) 4] + $GAP}]
}
watchRoofs -node {*}$roofs -dof 1 3
watchContacts -ele {*}$contacts section 1 force
shake $floors
