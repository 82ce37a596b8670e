// Where the chain kernel keeps its numbers, as indices of slots. A slot holds one number for each half of a line. Both
// halves run from their end to the middle node, which they share. Vectors take three slots. The kernel and its caller
// both read this file.

// The head of a line. Values are per unstretched metre.
export const MASS = 0;
export const WEIGHT = 1;
export const BUOYANCY = 2;
export const DIAMETER = 3;
export const DRAG = 4;
export const AXIAL_DRAG = 5;
export const ADDED_MASS = 6;
export const AXIAL_ADDED_MASS = 7;
export const FLUID_INERTIA = 8;
export const AXIAL_FLUID_INERTIA = 9;
export const BED_STIFFNESS = 10;
export const BED_DAMPING = 11;
export const FRICTION = 12;
export const MOBILISATION = 13;
export const MASS_DAMPING = 14;
/** The force that unbalances are judged by. */
export const SCALE = 15;
export const UNBALANCE = 16;
/** The force, then the moment about the origin, of the inertia of the inner nodes. */
export const TOTAL_INERTIA = 17;
/** How far the tensions and the positions lie off the parabola through the three steps before, at most. */
export const TENSION_ERROR = 23;
export const POSITION_ERROR = 24;
/** The furthest that any tension and any node has been from its start. */
export const TENSION_RANGE = 25;
export const POSITION_RANGE = 26;
/** 3×3 by rows: the condensed tangent of each end on itself and on the other, and room to work them out. */
export const OWN = 27;
export const MUTUAL = 36;
export const SPIKE = 45;
export const SOLVED = 54;
/** The dashpot of the bed acts on no less a change of penetration than this: 0 if it is one-way. */
export const LEAST_SINKING = 63;
/** Where the two chords at a node are shorter than this together, its drag shrinks with them. */
export const FOLDED = 64;
export const HEAD_SLOTS = 65;

// Each node, with the segment that follows it. First what the caller sets.
/** 1 at an inner node; 0 at an end, and at the node that pads the shorter half before its end. */
export const FREE = 0;
export const LENGTH = 1;
/** Weighs the rise of the two segments into the level of the middle of the node's length. */
export const CENTRING = 2;
export const PER_SEGMENT = 3;
/** The tension is OFFSET + EA·strain + BA·rate, and never negative. */
export const OFFSET = 4;
export const EA = 5;
export const BA = 6;
export const BED_LEVEL = 7;
export const SURFACE = 8;
export const FLOW = 9;
export const FLOW_RATE = 12;
// The state on trial.
export const VELOCITY = 15;
export const ACCELERATION = 18;
export const POSITION = 21;
// What an evaluation leaves. The tension follows the position, as the two are watched alike.
export const TENSION = 24;
export const STRAIN = 25;
export const RESIDUAL = 26;
export const INERTIA = 29;
export const DIRECTION = 32;
export const ALONG_SEGMENT = 35;
export const ACROSS_SEGMENT = 36;
export const AXIS = 37;
export const CROSS_FLOW = 40;
export const ISOTROPIC = 43;
export const ALONG_AXIS = 44;
export const ALONG_FLOW = 45;
export const VERTICAL = 46;
export const STICKING = 47;
/** What an elimination leaves: a symmetric matrix as xx, yy, zz, xy, xz, yz. */
export const INVERSE = 48;
// The accepted state.
export const PENETRATION = 54;
export const STICK = 55;
export const LAST_VELOCITY = 57;
export const LAST_ACCELERATION = 60;
/** The acceleration that the generalised-alpha method steps with. */
export const AUXILIARY = 63;
/** Position and tension after the last step, after each of the two before, and at the start. */
export const LAST_POSITION = 66;
export const SECOND_LAST = 70;
export const THIRD_LAST = 74;
export const FIRST = 78;
export const NODE_SLOTS = 82;
