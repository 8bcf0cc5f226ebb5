/** Below this `titleConfidence`, a name deserves a second look. */
export const UNSURE_BELOW = 0.6;
