import type { Convention } from "./convention.js";
import { matchesGlob, TRUNKS } from "./special-branches.js";

/** `bases` are the names of the base and of the remotes' default branches. */
export function isProtected(name: string, { config }: Convention, bases: readonly string[]): boolean {
  return [...TRUNKS, ...bases].includes(name) || matchesGlob(name, config.protected);
}
