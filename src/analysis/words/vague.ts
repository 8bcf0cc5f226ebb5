import { wordSet } from "./split.js";

/** Words that fit any work at all. Text that is made of these alone names nothing. */
const VAGUE =
  wordSet(`a an the this that these those some any it its our my your we i you me us to of in on for from with by at and
  or is are be was so as if per after just also now again more please few minor small quick yes no not can do go ahead
  wip tmp work progress todo temp save saved checkpoint snapshot backup commit commits initial init plan first second
  last final done finish finished start started continue stuff thing things misc change changes changed update updates
  updated updating fix fixes fixed fixing fixup bug bugs bugfix hotfix issue issues add adds added adding edit edits
  tweak tweaks adjust adjustment adjustments improve improvement improvements new feature feat chore code file files try
  trying attempt oops whoops ok okay test testing debug draft address addressed addresses addressing apply applied review
  reviews reviewer comment comments feedback suggestion suggestions requested request pr mr nit nits resolve resolved
  conflict conflicts merge rebase make made asdf foo bar baz xxx all working works almost empty message implement
  implemented implementation following patch polish one two end day sync branch experiment scratch trigger`);

/** Housekeeping that goes with any work. It names a branch only when the branch has nothing else. */
const ROUTINE =
  wordSet(`lint linter linting eslint prettier gofmt fmt rustfmt clippy format formatting whitespace indentation typo
  typos spelling wording cleanup clean up tidy refactor refactoring simplify tests unit docs doc documentation readme
  changelog ci build style error errors warning warnings remove removed delete create unused import imports run failing
  snapshots lock lockfile bump version`);

export function isVague(word: string): boolean {
  return VAGUE.has(word) || !/[a-z].|.[a-z]/.test(word);
}

/** Whether the word says what some work is about. */
export function isSpecific(word: string): boolean {
  return !isVague(word) && !ROUTINE.has(word);
}
