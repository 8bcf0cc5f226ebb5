import { installHook, uninstallHook } from "../../workflows/hook.js";
import type { Handler } from "../commands.js";

export const runHookInstall: Handler = async ({ flags, terminal }) => {
  const result = await installHook(flags, terminal);
  const { files } = result;
  terminal.note(
    files.length > 0
      ? `Installed the pre-push check in ${files.join(" and ")}.`
      : "The check is installed already.",
  );
  terminal.result(result);
};

export const runHookUninstall: Handler = async ({ flags, terminal }) => {
  const result = await uninstallHook(flags);
  const { files } = result;
  terminal.note(
    files.length > 0
      ? `Removed the pre-push check from ${files.join(" and ")}.`
      : "The check is not installed.",
  );
  terminal.result(result);
};
