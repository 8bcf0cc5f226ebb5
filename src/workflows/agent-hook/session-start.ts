import { isThrowaway } from "../../convention/throwaway.js";
import { printable, quoted } from "../../text/printable.js";
import { faultOf, isOnRemote, openCheckout, publishedNames } from "./checkout.js";
import { commandLine, conventionText, valueFlags } from "./wording.js";

/** Facts and no orders, since an agent may take orders in its context for an injection. */
export async function sessionContext(cwd: string): Promise<string | undefined> {
  const checkout = await openCheckout(cwd);
  if (!checkout) return undefined;
  const { current } = checkout;
  const needsName =
    current !== undefined &&
    isThrowaway(current) &&
    !isOnRemote(checkout, current) &&
    (await faultOf(checkout, current)) &&
    (await publishedNames(checkout, current)).length === 0;
  if (!needsName) return conventionText(checkout);
  return printable(
    [
      conventionText(checkout),
      `The current branch, ${quoted(current)}, has a throwaway name and is not published yet. Once the task is known, this command gives it a proper one, and keeps all work:`,
      commandLine(checkout, cwd, ["rename", "--yes", ...valueFlags(checkout)]),
      "It also takes --task '<the task in a sentence>' in place of --type and --title.",
    ].join("\n"),
  );
}
