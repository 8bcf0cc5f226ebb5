import { kindOf } from "../convention/kinds.js";
import { type TicketKeys, ticketIdsOfWork } from "../tickets/ids.js";
import type { Changes, FileChange } from "./changes.js";
import { doubtfulWords, type Evidence, gatherEvidence } from "./evidence.js";
import { tellingFiles } from "./files.js";
import { encode } from "./network/encode.js";
import { inputOf } from "./network/input.js";
import type { Network } from "./network/weights.js";
import { topicOfPath } from "./paths.js";
import { findScope } from "./scope.js";
import { type ChosenWords, chosenTitle, isSupported, wordFinder } from "./title/chosen.js";
import { learnedTitles, type Title, type TitleRequest } from "./title/learned.js";
import { chooseType, type TypeChoice, type TypeOptions } from "./type/choose.js";

/** What the analysis knows before it sees any work. */
export interface Knowledge {
  network: Network;
  ticketKeys?: TicketKeys;
}

export interface Brief extends TypeOptions {
  /** Already decided: returned as it is. */
  type?: string;
  /** A hard limit for the title. Without one, ours have at most 32 characters. */
  titleMaxLength?: number;
  /** A further limit for our own title, so that the whole name stays short. */
  titleLimit?: number;
  lettersOnly?: boolean;
  /** What the branch's present name says. */
  current?: TypeOptions["current"] & ChosenWords & { id?: string };
}

export type AnalysisOptions = Knowledge & Brief;

export interface Analysis {
  type: string;
  /** Lower-case ASCII words joined by hyphens. A version keeps its dots. */
  title: string;
  id: string | null;
  scope: string | null;
  /** The chance that the type is right. */
  confidence: number;
  /** The chance that the name would be accepted as it is. */
  titleConfidence: number;
  reason: string;
  alternatives: { type: string; title: string }[];
}

/** One reading of some work, which can be named several times over at little cost. */
export interface Study {
  /** Whether the text says what work is meant. "Continue" does not. */
  namesWork: boolean;
  /** Best first. */
  ids: string[];
  isInWork: (word: string) => boolean;
  /** What the most telling file is about, for a pattern that needs a scope where no module holds the change. */
  mainFileTopic: string | null;
  /** The id is `brief.current`'s. */
  name: (brief: Brief) => Analysis;
}

const LONGEST_TITLE = 32;
const MOST_ALTERNATIVES = 3;
const NO_TITLE: Title = { text: "changes", confidence: 0 };

/** The most characters that our own title may have. */
export function titleBudgetOf({ titleMaxLength = LONGEST_TITLE, titleLimit = Infinity }: Brief): number {
  return Math.min(titleMaxLength, titleLimit, LONGEST_TITLE);
}

function explain(
  { type, reason }: TypeChoice,
  isChosen: boolean,
  evidence: Evidence,
  { habit, types }: Brief,
): string {
  const isFromFiles =
    evidence.files.length > 0 && evidence.commits.every((commit) => commit.isSilent || commit.isUnreadable);
  const source = isChosen
    ? "; the title comes from the branch's name"
    : isFromFiles
      ? "; the title comes from the changed files"
      : "";
  const kind = kindOf(type);
  const isRespelt =
    kind &&
    habit?.spellings[kind] === type &&
    type !== types.find(({ value }) => kindOf(value) === kind)?.value;
  return `${reason}${source}.${isRespelt ? ` Recent branches spell it "${type}".` : ""}`;
}

const rounded = (chance: number): number => Number(chance.toFixed(2));

export function study(changes: Changes, { network, ticketKeys }: Knowledge): Study {
  const evidence = gatherEvidence(changes, network.isEnglish, ticketKeys);
  const reading = encode(network, inputOf(evidence));
  const ids = ticketIdsOfWork(changes, ticketKeys);
  const searched = new Map<string, Title[]>();
  const titlesFor = (request: TitleRequest): Title[] => {
    const key = JSON.stringify(request);
    const titles = searched.get(key) ?? learnedTitles(network, evidence, reading, request);
    searched.set(key, titles);
    // Where no word fits the limit, the best word goes beyond it, whole.
    return titles.length > 0 || request.limit >= LONGEST_TITLE
      ? titles
      : titlesFor({ ...request, limit: request.limit + 2 });
  };

  const name = (brief: Brief): Analysis => {
    const { current = {}, lettersOnly, titleMaxLength = Infinity } = brief;
    const choice: TypeChoice =
      brief.type === undefined
        ? chooseType(evidence, reading.kinds, brief)
        : { type: brief.type, kind: kindOf(brief.type), confidence: 1, reason: "The type was given" };
    const { type, kind, confidence, runnerUp } = choice;
    const ours = titlesFor({ type, kind, typeChance: confidence, limit: titleBudgetOf(brief), lettersOnly });
    const same = ours
      .slice(0, 1)
      .find(({ text }) => text.replaceAll(".", "-") === current.title?.replaceAll(".", "-"));
    const chosen = same ? undefined : chosenTitle(current, evidence, titleMaxLength);
    const [title = NO_TITLE, ...others] = chosen
      ? [chosen, ...ours.filter(({ text }) => text !== chosen.text)]
      : ours;
    const titles = others.map(({ text }) => ({ type, title: text }));
    const otherType =
      runnerUp && !title.text.split("-").includes(runnerUp) ? [{ type: runnerUp, title: title.text }] : [];
    return {
      type,
      title: title.text,
      id: current.id ?? null,
      scope: findScope(evidence),
      confidence: rounded(confidence),
      titleConfidence: rounded(title.confidence),
      reason: explain(choice, chosen !== undefined, evidence, brief),
      alternatives: [...titles.slice(0, MOST_ALTERNATIVES - otherType.length), ...otherType],
    };
  };
  const namesWork = reading.noWork < 0.5 && evidence.commits.some(({ isSilent }) => !isSilent);
  const mainFileTopic = topicOfPath(evidence.files[0]?.path ?? "").join("-") || null;
  return { namesWork, ids, mainFileTopic, isInWork: wordFinder(evidence), name };
}

/** Names the work on a branch. Giving its result back as `current` gives the same type, title and id. */
export function analyze(changes: Changes, options: AnalysisOptions): Analysis {
  const { ids, name } = study(changes, options);
  return name({ ...options, current: { ...options.current, id: options.current?.id ?? ids[0] } });
}

/**
 * The files whose patch the analysis wants, most telling first. None when the subjects suffice, and
 * support the `chosen` title, if there is one.
 */
export function filesToRead(changes: Changes, { network }: Knowledge, chosen?: string): FileChange[] {
  const evidence = gatherEvidence(changes, network.isEnglish);
  const isInDoubt =
    doubtfulWords(evidence).size > 0 || evidence.commits.some(({ isUnreadable }) => isUnreadable);
  const isWanted =
    evidence.saysLittle || isInDoubt || (chosen !== undefined && !isSupported(chosen, evidence));
  return isWanted ? tellingFiles(changes.files) : [];
}
