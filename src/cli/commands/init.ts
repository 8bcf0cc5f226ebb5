import type { Destination } from "../../config/write.js";
import { init, type Wizard } from "../../workflows/init.js";
import type { Handler } from "../commands.js";
import { fitText } from "../preview.js";
import { conventionOptions } from "../requests.js";

const LISTED = 5;

const wizard: Wizard = async (start) => (await import("../wizard.js")).wizard(start);

export const run: Handler = async ({ flags, terminal }) => {
  const { cwd, preset, pattern } = conventionOptions(flags);
  const to = (flags.to === "git-config" ? "git config" : flags.to) as Destination | undefined;
  const result = await init(
    { cwd, preset, pattern, to, yes: flags.yes, force: flags.force },
    terminal,
    wizard,
  );
  const { source, examples, failing } = result;
  terminal.note(
    `Wrote ${source}; ${fitText(result)}.${examples.length > 0 ? `\nNames will look like ${examples.join(" and ")}.` : ""}`,
  );
  if (failing.length > 0) {
    const more = failing.length > LISTED ? `, and ${failing.length - LISTED} more` : "";
    terminal.note(`These would fail: ${failing.slice(0, LISTED).join(", ")}${more}.`);
  }
  terminal.note("To check names before each push, run `new-branch hook install`.");
  terminal.result(result);
};
