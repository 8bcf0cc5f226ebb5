/** How one optional part is set up. */
export interface SetupState {
  /** A part that is not installed, or switched off, is `ok`. */
  status: "ok" | "warning" | "error";
  message: string;
  /** What mends the part, or switches it on. */
  remedy?: string;
}
