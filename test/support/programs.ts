import { findProgram } from "../../src/system/find-program.js";

/** Skips the test whose context is given, and says why, on a machine that lacks `program`. */
export function requireProgram({ skip }, program) {
  skip(findProgram(program) === undefined, `${program} is not installed`);
}
