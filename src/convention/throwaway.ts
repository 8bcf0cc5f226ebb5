import { findTicketIdInName } from "../tickets/ids.js";
import { kindOf } from "./kinds.js";
import { isDay, randomnessOf, tokensOf } from "./random-ids.js";
import { isCity, isFancifulAdjective, isGeneratorNoun, isOrdinaryAdjective } from "./random-words.js";
import { AGENT_FOLDER, WEB_EDITOR_BRANCH } from "./special-branches.js";

/** Whether the branch's commits, paths or diff hold the word, which is given in lower case. */
export type IsInWork = (word: string) => boolean;

const EMPTY_WORDS =
  "wip|tmp|temp|test|testing|try|foo|bar|baz|asdf|x+|scratch|draft|untitled|stuff|misc|todo|work|working|changes|" +
  "update|updates|patch|fix|fixes|feature|branch|new|experiment|sandbox|playground|work-in-progress";
const EMPTY_TITLE = new RegExp(
  `^(?:(?:my|new|some|quick)[-_]?)?(?:${EMPTY_WORDS})(?:[-_]?(?:branch|stuff))?[-_]?\\d*$`,
  "i",
);
/** In a folder, as in `feat/playground`, only the plainest words are empty. */
const PLAINLY_EMPTY = /^(?:wip|te?mp|foo|asdf|patch-\d)/i;

/** What a tool calls the thing that it numbers: `session-8f3a2c1d`. */
const LABEL =
  /^(?:agent|session|task|job|run|worktree|wt|workspace|sandbox|branch|auto|thread|chat|wip|te?mp)$/i;
const THROWAWAY_MARK = /^(?:(?:wip|te?mp)[/_-]|worktree-)|[_-]wip$/gi;

const VERB =
  /^(?:add|fix|us|updat|upgrad|bump|remov|replac|drop|support|enabl|disabl|test|miss)(?:e|ing|ed)?$/;
const ADJECTIVE_ENDING = /..(?:ing|ful|ous|ish|less|ive|ic|ed|al|ant|ent|ble|[^aeiouf]y)$/;

const isListedAdjective = (word: string): boolean => isFancifulAdjective(word) || isOrdinaryAdjective(word);
const isModifier = (word: string): boolean =>
  isListedAdjective(word) || isGeneratorNoun(word) || (ADJECTIVE_ENDING.test(word) && !VERB.test(word));

/** What else is known about a name. */
interface Signs {
  /** It has an agent's folder or a random id. */
  isToolMade: boolean;
  /** It has a type's folder, which suggests that a person chose it. */
  isTyped: boolean;
  /** The work has been read, and holds none of its words. */
  isUnsupported: boolean;
}

/** Words in a generator's style: `brave-otter`, `bright-running-fox`, `shy-geckos-sing`, `lisbon`. */
function areRandomWords(words: string[], { isToolMade, isTyped, isUnsupported }: Signs): boolean {
  const [first = "", ...rest] = words;
  const noun = rest.pop();
  if (words.length > 4 || !words.every((word) => /^[a-z]+$/.test(word))) return false;
  if (noun === undefined) return !isTyped && (isToolMade ? isGeneratorNoun(first) : isCity(first));
  const plural = /^(\w+)s$/.exec(rest.join("-"))?.[1];
  if (plural && isGeneratorNoun(plural)) return isListedAdjective(first);
  if (!rest.every(isModifier)) return false;
  if (isGeneratorNoun(noun)) {
    return (
      isListedAdjective(first) || (!isTyped && (isModifier(first) || (isUnsupported && !VERB.test(first))))
    );
  }
  // With a noun that no list has, the adjective must give it away.
  const isInflected = /(?:[^su]s|ing|ion|ment)$/.test(noun);
  return isFancifulAdjective(first) && (isToolMade || (!isTyped && !isInflected));
}

interface Reading {
  /** What may describe the work. */
  meaningful: string;
  hasRandomPart: boolean;
}

function read(name: string, isInWork?: IsInWork): Reading {
  const folder = name.slice(0, name.lastIndexOf("/") + 1);
  const last = name.slice(folder.length);
  const isAgents = AGENT_FOLDER.test(name) || last.startsWith("worktree-");
  const isEmpty = EMPTY_TITLE.test(last) && (!folder || isAgents || PLAINLY_EMPTY.test(last));
  if (isEmpty || WEB_EDITOR_BRANCH.test(name)) return { meaningful: "", hasRandomPart: false };
  if (/^releases?\//.test(name)) return { meaningful: name, hasRandomPart: false };

  const isTyped = folder.split("/").some(kindOf);
  const id = findTicketIdInName(name) ?? "";
  const ticket = /\D/.test(id) ? id : (/\bissue-\d+/.exec(name)?.[0] ?? (/^\d{1,5}$/.test(id) ? id : ""));
  const tokens = tokensOf(last.replace(ticket, ""));
  const randomness = tokens.map((token, index) => {
    const level = isInWork?.(token.toLowerCase()) ? undefined : randomnessOf(token);
    return level !== "possible" || (isAgents && index > 0 && index === tokens.length - 1) ? level : undefined;
  });
  const words = tokens.filter((token, index) => !randomness[index] && !isDay(token));
  const isToolMade = isAgents || randomness.some(Boolean);

  const chosen = words.filter((word) => !LABEL.test(word)).map((word) => word.toLowerCase());
  // A generator tells equal names apart by a number: `lisbon-v2`, `misty-meadow-4821`.
  const unnumbered = chosen
    .join(" ")
    .replace(/(?<=[a-z]) ?v?\d+$/, "")
    .split(" ");
  const saysNothing =
    chosen.length === 0
      ? words.length < tokens.length
      : areRandomWords(unnumbered, { isToolMade, isTyped, isUnsupported: isInWork !== undefined }) &&
        !unnumbered.some((word) => isInWork?.(word));
  if (saysNothing) return { meaningful: ticket, hasRandomPart: true };

  // Beside chosen words, a hash under a type or after "revert" is the author's, or the team's pattern's.
  const keepsHashes = isTyped || /revert|cherry|backport|commit/i.test(name);
  const marks = tokens.filter(
    (_, index) =>
      (index === 0 || index === tokens.length - 1) &&
      (randomness[index] === "sure" || (randomness[index] && (isAgents || !keepsHashes))),
  );
  const title = marks.reduce(
    (text, mark) =>
      text.startsWith(mark) ? text.slice(mark.length + 1) : text.replace(new RegExp(`[_-]${mark}$`), ""),
    last,
  );
  const meaningful = (folder + title).replace(AGENT_FOLDER, "").replace(THROWAWAY_MARK, "");
  return { meaningful, hasRandomPart: title !== last };
}

/** A name that nobody chose for this work, or chose to keep. It may well be valid under the convention. */
export function isThrowaway(name: string, isInWork?: IsInWork): boolean {
  const { meaningful, hasRandomPart } = read(name, isInWork);
  return meaningful === "" || hasRandomPart || /^(?:wip|te?mp)\/|^worktree-/i.test(name);
}

/** The part of a name that may describe the work: without a tool's marks, and empty for `wip` or `brave-otter`. */
export function meaningfulPart(name: string, isInWork?: IsInWork): string {
  return read(name, isInWork).meaningful;
}
