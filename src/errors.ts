/** Every error code, with the exit code that it gives the command. */
export const EXIT_CODES = {
  "not-a-repository": 1,
  "untrusted-repository": 1,
  "git-missing": 1,
  "git-failed": 1,
  "detached-head": 1,
  "operation-in-progress": 1,
  "unknown-branch": 1,
  "no-base": 1,
  "no-changes": 1,
  "unclear-task": 1,
  "protected-branch": 1,
  "name-taken": 1,
  "invalid-name": 1,
  "missing-value": 1,
  "invalid-value": 1,
  "confirmation-required": 1,
  "open-pull-request": 1,
  "remote-rejected": 1,
  "invalid-record": 1,
  "ticket-not-found": 1,
  "ticket-unauthorized": 1,
  "ticket-unavailable": 1,
  "file-exists": 1,
  "hook-refused": 1,
  "unexpected-error": 1,
  "invalid-flag": 2,
  "invalid-pattern": 2,
  "invalid-config": 2,
  interrupted: 130,
} as const;

export type ErrorCode = keyof typeof EXIT_CODES;

/** `message` states the problem and `hint` the remedy. */
export class NewBranchError extends Error {
  override readonly name = "NewBranchError";
  readonly code: ErrorCode;
  readonly hint: string;

  constructor(code: ErrorCode, message: string, hint: string) {
    super(message);
    this.code = code;
    this.hint = hint;
  }
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): error is NewBranchError {
  return error instanceof NewBranchError && codes.includes(error.code);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `ENOENT`-style code of an error from Node. */
export function systemCodeOf(error: unknown): string | undefined {
  return (error as { code?: string } | null | undefined)?.code;
}

/** Gives any failure, such as a read-only folder, a code and a remedy. */
export function toNewBranchError(error: unknown): NewBranchError {
  if (error instanceof NewBranchError) return error;
  const hint =
    error instanceof Error && "syscall" in error
      ? "Check the path, its permissions and the free disk space, then try again."
      : "Try again. If it persists, report it with the command that you ran.";
  return new NewBranchError("unexpected-error", messageOf(error), hint);
}

/** The message of the error that `verify` throws, for a prompt to show beside the answer. */
export function problemFrom(verify: () => unknown): string | undefined {
  try {
    verify();
    return undefined;
  } catch (error) {
    if (error instanceof NewBranchError) return error.message;
    throw error;
  }
}
