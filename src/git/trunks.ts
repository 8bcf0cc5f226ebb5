import { MAIN_BRANCHES, TRUNKS } from "../convention/special-branches.js";
import { type Branch, type Branches, THIS_REPOSITORY } from "./branches.js";

export function isTrunk(name: string, branches: Branches): boolean {
  return TRUNKS.includes(name) || [...branches.defaults.values()].includes(name);
}

/** Every trunk that exists, in the order in which they win a tie. */
export function trunksOf(branches: Branches): Branch[] {
  const on = (remote: string | undefined, names: (string | undefined)[]): Branch[] =>
    names.flatMap((name) => (name === undefined ? [] : (branches.find(name, remote) ?? [])));
  const mains = (remote: string): Branch[] => on(remote, [branches.defaults.get(remote), ...MAIN_BRANCHES]);
  const others = [...TRUNKS, ...branches.defaults.values()];
  return [
    ...new Set([
      ...["origin", undefined].flatMap((remote) => on(remote, [branches.defaults.get(THIS_REPOSITORY)])),
      ...mains("origin"),
      ...on(undefined, MAIN_BRANCHES),
      ...branches.remotes.flatMap(mains),
      ...["origin", undefined, ...branches.remotes].flatMap((remote) => on(remote, others)),
    ]),
  ];
}
