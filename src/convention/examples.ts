import { requires, variablesOf } from "../pattern/pattern.js";
import { SAMPLE_VALUES, type Values } from "../pattern/variables.js";
import { keysInConfig, type TicketKeys } from "../tickets/ids.js";
import { tryCompose } from "./compose.js";
import { type Convention, mapType } from "./convention.js";

const WORK: Values[] = [
  { type: "feat", title: "oauth-login" },
  { type: "fix", title: "payment-timeout" },
];

/** Names that pass, with one of the repository's ticket `keys`. Empty when no sample meets the convention. */
export function examplesOf(
  convention: Convention,
  keys: TicketKeys = keysInConfig(convention.config),
): string[] {
  const [key = "PROJ"] = keys;
  const { pattern, acceptedTypes } = convention;
  const own = Object.fromEntries(variablesOf(pattern).map((variable) => [variable, variable.toLowerCase()]));
  const names = WORK.flatMap((work, index) => {
    const type = mapType(work.type ?? "", convention) ?? acceptedTypes[0];
    const number = index === 0 ? "83" : "123";
    const ids = [...(index === 0 && !requires(pattern, "id") ? [""] : []), `${key}-${number}`, number];
    const composed = ids.map((id) =>
      tryCompose({ convention, pattern, values: { ...own, ...SAMPLE_VALUES, ...work, type, id } }),
    );
    return composed.find(Boolean)?.name ?? [];
  });
  return [...new Set(names)];
}
