import { isNeverKey } from "./terms.js";

/** The project keys that a repository uses, in upper case: `SHOP` for `SHOP-101`. */
export type TicketKeys = ReadonlySet<string>;

export const NO_KEYS: TicketKeys = new Set();

/** `CU-86b1xk2qa`, as a regex. */
export const CLICKUP_ID = "(?:CU|cu)-(?=[a-z]*\\d)[0-9a-z]{6,12}";

/** No letter or digit may touch it. `OPENSSL-1.1` is a version, and `FY-2024-03` a date. */
const KEYED =
  /(?<![A-Za-z0-9])([A-Za-z][A-Za-z0-9]{1,9})-(?!(?:19|20)\d\d-\d\d(?![A-Za-z0-9]))(\d{1,7})(?![A-Za-z0-9]|\.[\dx])/g;

/** Something of the shape `KEY-123`, which may or may not be an id. */
export interface Keyed {
  text: string;
  key: string;
  number: string;
  index: number;
  isUpperCase: boolean;
  before: string;
  after: string;
}

/** As much of the line on each side as any rule looks at. */
const CONTEXT = 80;

export function keyedIn(line: string): Keyed[] {
  return [...line.matchAll(KEYED)].map(({ 0: text, 1: key = "", 2: number = "", index }) => ({
    text,
    key,
    number,
    index,
    isUpperCase: key === key.toUpperCase(),
    before: line.slice(Math.max(0, index - CONTEXT), index),
    after: line.slice(index + text.length, index + text.length + CONTEXT),
  }));
}

/** Whether the text has the shape of `eng-123`, and its key is no word that commonly stands before a number. */
export function mayBeLowerCaseId(text: string): boolean {
  const key = /^([a-z][a-z0-9_]+)-\d+$/.exec(text)?.[1];
  return key !== undefined && !isNeverKey(key);
}

/** Whether it opens a subject, after any prefix such as `fix(cart): `. */
export const opensSubject = ({ before }: Pick<Keyed, "before">): boolean =>
  /^(?:[\w-]+(?:\([^)]*\))?!?: |\[[^\]]*\] ?)?[^\w#]*$/.test(before);

/** Whether punctuation sets it apart from the sentence: `[KEY-1]`, `(KEY-1)`, `KEY-1: …`. */
export const isSetApart = (keyed: Keyed): boolean =>
  (/[[(]#?$/.test(keyed.before) && /^[\]),]/.test(keyed.after)) ||
  (opensSubject(keyed) && /^(?::| [-|–] )/.test(keyed.after));

/** Whether it opens a branch name, one of its folders, or what follows `fix-`. */
export const opensName = ({ before }: Keyed): boolean =>
  /(?:^|\/|^(?:fix|bug|bugfix|hotfix|feat|feature|chore)[_-])$/.test(before);
