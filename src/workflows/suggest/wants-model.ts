import { personalSwitch } from "../../config/personal.js";
import type { Context } from "../context.js";
import type { NamingOptions } from "../options.js";

export function wantsModel(
  { place, ui }: Context,
  options: NamingOptions,
  offline: { titleConfidence: number },
): boolean {
  if (offline.titleConfidence === 1) return false;
  const wanted = options.ai ?? personalSwitch(place, "ai");
  if (wanted === undefined && (options.aiCommand ?? options.aiModel) !== undefined) {
    ui.warn("The model is off. Add --ai to use it.");
  }
  return wanted ?? false;
}
