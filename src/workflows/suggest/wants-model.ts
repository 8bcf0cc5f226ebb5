import { UNSURE_BELOW } from "../../analysis/unsure.js";
import { modelUse } from "../../config/personal.js";
import type { Context } from "../context.js";
import type { NamingOptions } from "../options.js";

export function wantsModel(
  { place, ui }: Context,
  options: NamingOptions,
  offline: { titleConfidence: number },
): boolean {
  const use = options.ai ?? modelUse(place);
  if (use === undefined && (options.aiProvider ?? options.aiCommand ?? options.aiModel) !== undefined) {
    ui.warn("The model is off. Add --ai to use it.");
  }
  if (use === "unsure") return options.title === undefined && offline.titleConfidence < UNSURE_BELOW;
  return use ?? false;
}
