package org.pound.dsl.ide;

import java.util.List;

/** Whole declarations to start from. «Words» mark what the user is to fill in. */
final class Templates {
    record Template(String keyword, String description, String text) {
    }

    static final List<Template> ALL = List.of(
            new Template("building", "planar, from its period", """
                    building «A» {
                        planar
                        floors 1..«3» {
                            height «3» m
                            mass «200» t
                            outline rectangle («0», «0») to («12», «10»)
                        }
                        period «0.5» s
                        damping modal 5 %
                    }"""),
            new Template("building", "on columns, free to twist", """
                    building «B» {
                        modulus «30» GPa
                        floors 1..«3» {
                            height «3» m
                            mass «200» t
                            outline rectangle (20, 0) to (32, 10)
                            column at (20, 0) (32, 0) (32, 10) (20, 10) section «0.5» m by «0.5» m
                        }
                        damping modal 5 %
                    }"""),
            new Template("wall", "rigid and fixed", """
                    wall «East» { outline rectangle («40», «0») to («41», «10») }"""),
            new Template("link", "a spring and a dashpot between two buildings", """
                    link «Roof» {
                        between «A» and «B»
                        level «9» m
                        from («11», «5») to («21», «5»)
                        stiffness «20» MN/m
                        damping «5» MN*s/m
                    }"""),
            new Template("contact", "a bumper that bottoms out", """
                    contact «Rubber» { law bumper  stiffness «100» MN/m until «20» mm then «3» GN/m }"""),
            new Template("contact", "a filling that crushes", """
                    contact «Foam» { law crushing  stiffness «1» GN/m  yield «3» MN }"""),
            new Template("contact", "with a spring and a damper", """
                    contact «Concrete» { law «kelvin_voigt»  stiffness «1» GN/m  restitution «0.65»  calibrated }"""),
            new Template("earthquake", "from a record file", """
                    earthquake «Record» { file "«record.AT2»" }"""),
            new Template("earthquake", "synthetic, from a seed", """
                    earthquake «Synthetic» { synthetic seed «1» pga «0.3» g duration «20» s }"""),
            new Template("case", "an earthquake and a contact", """
                    case «Main» { earthquake «Synthetic»  contact «Concrete» }"""),
            new Template("suite", "of record files", """
                    suite «Records» { files "«records/*.AT2»" }"""),
            new Template("spectrum", "of EN 1998-1", """
                    spectrum «Design» { en1998  type «1»  ground «B»  ag «0.25» g }"""),
            new Template("separation", "by a code's rule", """
                    separation «Joint» of «Main» { rules «closure, en1998_same_property» }"""),
            new Template("study", "over the gap", """
                    study «Gaps» of «Main» {
                        vary gap between «A» and «B» from «10» mm to «100» mm step «10» mm
                    }"""));

    private Templates() {
    }
}
