"""The kinds of mistake that many problems share, and what each should teach. No message holds an answer."""

POWER_OF_TEN = "power of ten"
FEET_LEFT_IN = "feet left in"
UNSAFE_ROUNDING = "rounded to the unsafe side"
WRONG_CRITERION = "wrong criterion"
SMALLEST_S = "smallest S, not lightest"
TOO_WEAK = "shape too weak"
TOO_HEAVY = "heavier than needed"
WRONG_SIGN = "wrong sign"
NOT_ROUNDED = "not rounded"
ROUNDED_EARLY = "rounded too soon"
LOAD_LEFT_OUT = "a load left out"
RADIUS = "radius for diameter"
WRONG_ROOT = "wrong root"

# The kinds that are only ever derived from a formula. Their messages name the term.
TERM_LEFT_OUT = "a term left out"
FACTOR_LEFT_OUT = "a factor left out"
EXTRA_FACTOR = "a factor too many"
SIGN_FLIPPED = "sign of a term"
WRONG_FACTOR = "wrong factor"
WRONG_CONSTANT = "wrong constant"
WRONG_POWER = "wrong power"
WRONG_BRACKETS = "brackets"
WRONG_FUNCTION = "wrong trigonometric function"
RADIANS = "degrees and radians"
RATIO_INVERTED = "ratio inverted"
WRONG_VALUE = "one value for another"
VALUES_SWAPPED = "two values swapped"
SIZE_MISREAD = "a size misread"
WRONG_QUANTITY = "another quantity"
UNITS_MIXED = "units mixed"

IN_UNITS = (POWER_OF_TEN, FEET_LEFT_IN, UNITS_MIXED)

_CHECK_UNITS = "Carry the units through the line, and they will show it."
_CHECK_FIGURE = "Mark each size on a sketch before you substitute."
_ONE_SET = "Put every value in one set of units before you substitute."

ADVICE = {
    LOAD_LEFT_OUT: "Draw the free body, and see that each load on it has a term.",
    SIGN_FLIPPED: "Decide which way each term acts before you add them up.",
    WRONG_CONSTANT: "See that the formula is the one for this shape, load and support.",
    WRONG_BRACKETS: "Work out each bracket on a line of its own.",
    WRONG_FUNCTION: "Try the formula with an angle of zero, where you know the answer.",
    **dict.fromkeys((FACTOR_LEFT_OUT, EXTRA_FACTOR, WRONG_POWER, WRONG_ROOT), _CHECK_UNITS),
    **dict.fromkeys((WRONG_VALUE, VALUES_SWAPPED, SIZE_MISREAD, RADIUS), _CHECK_FIGURE),
    **dict.fromkeys(IN_UNITS, _ONE_SET),
}
"""What to do about a derived slip, once its term has been named."""

MESSAGES = {
    POWER_OF_TEN: "The digits are right but the decimal point is not. Put every value in one set of units "
    "(N and mm, or lb and in) before you substitute, and check the unit you typed.",
    FEET_LEFT_IN: "Feet and inches are mixed. Section sizes and stresses are in inches, so spans, moments "
    "and loads per foot must be turned into inches before they meet them.",
    UNSAFE_ROUNDING: "That is rounded the unsafe way. A required size is a least value and goes up; a "
    "spacing or a load is a greatest value and goes down, however near the other step may be.",
    NOT_ROUNDED: "That is the value before rounding. Take it to a step, on the safe side.",
    ROUNDED_EARLY: "That has been rounded to a step. This part asks for the value before any rounding.",
    WRONG_CRITERION: "That lets the wrong limit decide. Every limit must hold at once, so the one that "
    "governs is the one that asks for the most material, or allows the least load.",
    SMALLEST_S: "That shape is strong enough, and its S is the closest, but steel is bought by weight. A "
    "deeper shape can have more S and still weigh less: compare the weights of all that are strong enough.",
    TOO_WEAK: "That shape's S is below the S required, so it would be overstressed. Near is not enough: "
    "strike out every shape that falls short, then compare weights.",
    TOO_HEAVY: "That shape is strong enough, but so is a lighter one. Go through the whole table.",
    WRONG_SIGN: "The size is right but the sign is not.",
    "V/A for the peak": "That is the average shear stress, V over the area. The stress is zero at the top "
    "and bottom faces, so it must rise above the average in between.",
    "3/2 on a circle": "The factor 3/2 belongs to a rectangle. A round section is widest just where the "
    "shear is greatest, and has a factor of its own: work it out from VQ/It.",
    "solid factor on a tube": "The factor 4/3 belongs to a solid circle. A tube has only its two walls at "
    "the neutral axis to carry the shear, so its peak lies further above the average.",
    RADIUS: "A radius and a diameter have been exchanged. Check which of the two your "
    "formula expects, and which the problem gives or asks for.",
    "J for I": "That uses the polar moment J, which is for twisting. Bending turns the section about a "
    "diameter, and needs the second moment I about that line.",
    "hole forgotten": "That treats the section as solid. Take the hollow away: there is no material in it "
    "to carry stress.",
    "flange width for web thickness": "That divides by the flange width. The t in VQ/It is the width of "
    "material at the cut, and this cut passes through the web.",
    "one wall of a box": "That counts one wall. A horizontal cut through a hollow section passes through "
    "two, and they share the shear.",
    "lever arm to the seam": "The lever arm has been measured to the seam. In Q = Ad it runs from the "
    "centroid of the piece to the neutral axis of the whole section.",
    "lever arm to the outer fibre": "The lever arm has been measured to the outer face. In Q = Ad it ends "
    "at the centroid of the area, not at its far edge.",
    "Q of the wrong piece": "That Q belongs to a different area. Draw the cut, and take all of the section "
    "on one side of it and nothing else.",
    "no parallel-axis term": "That adds up each piece's own bh³/12 and stops. A piece whose centroid is off "
    "the neutral axis also brings Ad², and that is usually the larger term.",
    "b and h swapped": "Width and depth have changed places. The depth is the side along the load, and it "
    "is the one that is squared or cubed.",
    "I about the base": "bh³/3 is the second moment about an edge. Bending is about the axis through the "
    "centroid.",
    "centroid at mid-depth": "That puts the neutral axis at mid-depth, which holds only when top and bottom "
    "are alike. Find the centroid first: it is drawn towards the flange.",
    "centroid from the wrong face": "That is the distance from the top face. The height ȳ is measured up "
    "from the bottom.",
    "areas not weighted": "That is the plain average of the pieces' centroid heights. Weight each height by "
    "the area of its piece.",
    "nearer fibre": "That uses the distance to the nearer face. The neutral axis is not at mid-depth, and "
    "each face has its own distance from it.",
    "full depth for c": "That uses the whole depth for c. Stress grows from the neutral axis, so c runs "
    "only from there to the outer face.",
    "rows of fasteners forgotten": "That counts one line of fasteners. Count how many cross the seam in "
    "each spacing: they share the shear flow.",
    "too many fasteners counted": "That counts fasteners which do not hold this piece. Only those that "
    "cross the seams round the area in Q carry its shear flow.",
    "total load for V": "That takes the whole load as the shear force. A simple span has two supports, and "
    "the shear beside each is only that support's reaction.",
    "wrong moment formula": "That moment formula belongs to another beam or another load. Draw this beam's "
    "free body, cut it where M is greatest, and take moments about the cut.",
    "span formula on a cantilever": "That is a formula for a beam on two supports. This one is held at one "
    "end only, and that end takes everything.",
    "reaction for V": "That is the reaction. Where the beam runs on past a support, the reaction is the "
    "jump in the shear diagram, shared between the two sides.",
    "overhang ignored": "That treats the span as if the overhang were not there. Its load pivots about the "
    "near support and eases the far one, so find the reactions again.",
    "reactions swapped": "A load has been shared the wrong way round. The support nearer to a load takes "
    "the larger part of it.",
    LOAD_LEFT_OUT: "One of the loads is missing. List every load in the figure, and see that each has a "
    "term in your equation.",
    "wrong allowable": "That uses the other allowable stress. Bending stress is held to σ_allow and shear "
    "stress to τ_allow.",
    WRONG_ROOT: "The wrong root has been taken. See what power of the size is left once you have "
    "substituted; the units of your result will tell you.",
    "wrong deflection formula": "That deflection formula belongs to another load or other supports. Match "
    "both to the figure before you take a coefficient from the table.",
}
