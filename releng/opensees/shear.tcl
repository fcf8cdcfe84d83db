# Planar shear buildings: A (7 storeys, left) and B (10 storeys), which meet at 7 levels. Storeys and contacts are
# trusses of unit length, and the stiffness part of Rayleigh's damping is a dashpot in each storey.
# Output: each roof's displacement; the force at levels 1 to 7.
source [file join [file dirname [info script]] common.tcl]
if {![info exists yielding]} { set yielding 0 }
#                storeys floor roof  stiffness yield shear
set building(A) {7       555e3 530e3 8.5e8     6e6}
set building(B) {10      845e3 810e3 1.2e9     9e6}

# Nodes are base + level, and stand at x = offset + level.
proc build {name base offset alpha beta} {
    lassign $::building($name) storeys floor roof k fy
    if {$::yielding} {
        uniaxialMaterial Steel01 [expr {$base + 1}] $fy $k 0.05
        uniaxialMaterial Elastic [expr {$base + 2}] 0.0 [expr {$beta*$k}]
        uniaxialMaterial Parallel $base [expr {$base + 1}] [expr {$base + 2}]
    } else {
        uniaxialMaterial Elastic $base $k [expr {$beta*$k}]
    }
    node $base $offset
    fix $base 1
    set floors {}
    for {set level 1} {$level <= $storeys} {incr level} {
        set n [expr {$base + $level}]
        node $n [expr {$offset + $level}] -mass [expr {$level == $storeys ? $roof : $floor}]
        element truss $n [expr {$n - 1}] $n 1.0 $base
        lappend floors $n
    }
    region $base -nodeOnly {*}$floors -rayleigh $alpha 0.0 0.0 0.0
    return $floors
}

foreach name {A B} {
    model basic -ndm 1 -ndf 1
    build $name 100 0.0 0.0 0.0
    set damping($name) [rayleighModes13]
    wipe
}
model basic -ndm 1 -ndf 1
set floors [concat [build A 100 0.0 {*}$damping(A)] [build B 200 1.0 {*}$damping(B)]]
uniaxialMaterial ElasticPPGap 1 $CONTACT_STIFFNESS -1e20 [expr {-$GAP}]
for {set level 1} {$level <= 7} {incr level} {
    element truss [expr {300 + $level}] [expr {100 + $level}] [expr {200 + $level}] 1.0 1
}
watchRoofs -node 107 210 -dof 1
watchContacts -eleRange 301 307 basicForce
shake $floors
