import { isThrowaway } from "../convention/throwaway.js";

/** A model talking about itself or to the user. */
const CONVERSATION = [
  /^(i|im|sorry|apologies|unfortunately|as-an|here-(is|s|are)|heres|please|sure|certainly|okay|let-me)-/,
  /^(what|which|how|could|can|would|do)-(\w+-){0,2}(you|i)(-|$)/,
  /(^|-)(sorry|apologi[sz]e|redacted)(-|$)/,
  /^(cannot|can-t|cant|unable-to|could-not)-(help|assist|determine|comply|name|suggest|provide|answer|tell)/,
  /^(insufficient|not-enough|no|needs?-(more|additional|further))-(information|context)/,
];

/** A title made of these words alone is about our question, and not about the work. */
const WORDS_ABOUT_THE_QUESTION = new Set(
  `a an the to of for is are was be it this that any too your here goes n na t
  need needs needed require requires required more additional further enough insufficient sufficient missing lacking
  no not none nothing null undefined unknown unclear unsure ambiguous vague empty unspecified untitled unnamed tbd
  cannot can cant could unable determine determined generate infer suggest provide provided given specify specified
  available applicable found detected meaningful clarify clarification describe awaiting placeholder
  context information info detail details description diff change changes commits input task work
  branch name title suggestion answer`.split(/\s+/),
);

/** Whether a model's title, as a slug, is a refusal, a question or a filler. */
export function isNonAnswer(slug: string): boolean {
  return (
    CONVERSATION.some((shape) => shape.test(slug)) ||
    slug.split("-").every((word) => WORDS_ABOUT_THE_QUESTION.has(word)) ||
    (!slug.includes("-") && isThrowaway(slug))
  );
}
