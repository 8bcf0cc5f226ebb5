import { titleBudgetOf } from "../analysis/analyze.js";
import { shortened } from "../text/shorten.js";
import { messageOf } from "../errors.js";
import { counted } from "../text/printable.js";
import { type Answer, readAnswer } from "./answer.js";
import { askCommand, askProgram } from "./command.js";
import { buildPrompt, type Prompt, type Question } from "./prompt.js";
import type { Provider } from "./providers.js";

export type { Provider };

/** An agent is slow to start, and a local model to load. */
const DEFAULT_TIMEOUT_SECONDS = { program: 60, other: 10 };
export const MAX_TIMEOUT_SECONDS = 3600;

export function isTimeout(seconds: number): boolean {
  return seconds > 0 && seconds <= MAX_TIMEOUT_SECONDS;
}

async function ask(
  prompt: Prompt,
  types: string[],
  provider: Provider,
  signal: AbortSignal,
): Promise<string> {
  const { name = "anthropic", command, model, cwd } = provider;
  if (command) return askCommand(prompt, command, cwd, signal);
  if (name !== "anthropic") return askProgram(prompt, name, model, signal);
  const { askAnthropic } = await import("./anthropic.js");
  return askAnthropic(prompt, { model, types, signal });
}

/**
 * Asks the model under one deadline, and cuts its title to the budget.
 * Never rejects: `failure` says why the offline name stands.
 */
export async function refine(question: Question, provider: Provider): Promise<Answer | { failure: string }> {
  const isProgram = !provider.command && (provider.name ?? "anthropic") !== "anthropic";
  const { timeoutSeconds = DEFAULT_TIMEOUT_SECONDS[isProgram ? "program" : "other"] } = provider;
  const types = question.options.types.map(({ value }) => value);
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(), timeoutSeconds * 1000);
  const late = new Promise<never>((_, reject) => deadline.signal.addEventListener("abort", reject));
  late.catch(() => undefined);
  try {
    const text = await Promise.race([ask(buildPrompt(question), types, provider, deadline.signal), late]);
    const answer = readAnswer(text, types, question.otherValues);
    return { ...answer, title: shortened(answer.title, titleBudgetOf(question.options)) };
  } catch (error) {
    const timedOut = `it gave no answer in ${counted(timeoutSeconds, "second")}`;
    return { failure: deadline.signal.aborted ? timedOut : messageOf(error) };
  } finally {
    clearTimeout(timer);
  }
}
