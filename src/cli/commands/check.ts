import { isatty } from "node:tty";
import { NewBranchError } from "../../errors.js";
import { listed } from "../../text/printable.js";
import { checkIn } from "../../workflows/check.js";
import { openContext } from "../../workflows/context.js";
import type { Handler } from "../commands.js";
import { conventionOptions } from "../requests.js";

export const runCheck: Handler = async ({ flags, operands, terminal }) => {
  const context = await openContext(conventionOptions(flags), terminal);
  const checked = await checkIn(context, operands);
  const failing = checked.results.filter(({ valid }) => !valid);
  for (const { name, valid } of checked.results) if (valid) terminal.note(`${name} passes.`);
  if (failing.length > 0 && !flags.json)
    terminal.report(await (await import("../verdicts.js")).failureText(context, failing));
  terminal.result(checked);
  return failing.length > 0 ? 1 : 0;
};

export const runPrePush: Handler = async (invocation) => {
  const { flags, operands, terminal } = invocation;
  if (isatty(0)) {
    const hint = "Set it up with `new-branch hook install`, or try a name with `new-branch check`.";
    throw new NewBranchError("invalid-flag", "hook pre-push reads the refs that git gives a hook.", hint);
  }
  const { judgePush } = await import("../../workflows/pre-push.js");
  const input = Buffer.concat((await process.stdin.toArray()) as Buffer[]).toString();
  // `pre-commit run` has no push to judge, so the branch at hand is checked.
  if (process.env.PRE_COMMIT && !process.env.PRE_COMMIT_REMOTE_BRANCH && input === "")
    return runCheck({ ...invocation, operands: [] });
  const { context, results } = await judgePush(input, conventionOptions(flags), {
    ...terminal,
    ask: undefined,
  });
  const failing = results.filter(({ valid }) => !valid);
  const blocked = failing.filter(({ published }) => !published);
  for (const { name, problems } of failing.filter(({ published }) => published)) {
    terminal.warn(`${name} ${listed(problems)}. It is published already, so that does not stop the push.`);
  }
  if (context && blocked.length > 0 && !flags.json) {
    const text = await (
      await import("../verdicts.js")
    ).failureText(context, blocked, operands[0] ?? process.env.PRE_COMMIT_REMOTE_NAME);
    terminal.report(`${text}\nnew-branch stopped this push. \`git push --no-verify\` skips the check.`);
  }
  terminal.result({ results });
  return blocked.length > 0 ? 1 : 0;
};
