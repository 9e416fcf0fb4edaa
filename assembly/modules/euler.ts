// The Euler equations for one ideal or stiffened gas.
// include: flux/euler
