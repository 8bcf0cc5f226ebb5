import { wrap } from "../../text/wrap.js";
import { doctor } from "../../workflows/doctor.js";
import type { Handler } from "../commands.js";
import { conventionOptions } from "../requests.js";
import { columnsOf } from "../terminal.js";

export const run: Handler = async ({ flags, terminal }) => {
  const result = await doctor(conventionOptions(flags));
  const lines = result.checks.map(({ name, status, message }) => {
    const label = `${status.padEnd(8)}${name.padEnd(12)}`;
    return wrap(label + message, columnsOf("stdout"), label.length);
  });
  terminal.result(result, lines.join("\n"));
  return result.checks.some(({ status }) => status === "error") ? 1 : 0;
};
