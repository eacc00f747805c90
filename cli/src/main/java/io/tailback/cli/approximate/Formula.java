package io.tailback.cli.approximate;

/** The sources of a figure, under their result keys and in the order in which they are shown. */
enum Formula {
    EXACT("exact", "exact"),
    SHEARED("sheared", "sheared"),
    HCM("hcm", "HCM"),
    AKCELIK("akcelik", "Akcelik"),
    AKCELIK_CALIBRATED("akcelikCalibrated", "Akcelik calibrated"),
    CATLING("catling", "Catling"),
    BPR("bpr", "BPR"),
    CONICAL("conical", "conical"),
    THESIS("thesis", "Taylor"),
    GAMMA("gamma", "Taylor, shifted Gamma"),
    EFFECTIVE_LOAD("effectiveLoad", "Taylor, effective load"),
    LINK_FUNCTION("linkFunction", "Taylor, link function"),
    CRONJE_NEWELL("cronjeNewell", "Cronje-Newell"),
    MILLER("miller", "Miller"),
    WEBSTER("webster", "Webster"),
    DIFFUSION("diffusion", "diffusion"),
    SINGLY_NESTED("singlyNested", "singly nested fit"),
    DOUBLY_NESTED("doublyNested", "doubly nested fit"),
    WEIGHTED_NORMAL("weightedNormal", "weighted Normal fit");

    final String key;
    final String heading;

    Formula(String key, String heading) {
        this.key = key;
        this.heading = heading;
    }
}
