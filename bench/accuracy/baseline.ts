import type { Changes } from "../../src/analysis/changes.js";
import { shortened } from "../../src/text/shorten.js";
import { kindOf } from "../../src/convention/kinds.js";
import { slugify } from "../../src/pattern/words.js";
import type { Prediction } from "./score.js";

const LONGEST_TITLE = 32;

/** What a shell alias could do: the first commit's prefix or else `fix`, and its subject cut at a word. */
export function baseline({ commits: [subject = ""] }: Changes): Prediction {
  const [label = "", prefix = ""] = /^\W*(\w+)(?:\(.*?\))?!?:/.exec(subject) ?? [];
  const kind = kindOf(prefix);
  const title = slugify(kind ? subject.slice(label.length) : subject);
  return { type: kind ?? "fix", title: shortened(title, LONGEST_TITLE) };
}
