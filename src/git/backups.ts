const BACKUP =
  /^(?:backups?|bak|old|archive|saved?|snapshots?)\/|(?:^|[/_.-])(?:backup|bak|bkp|old|orig|(?:before|pre)-(?:rebase|squash))[_-]?[\d_-]*$/i;
const COPY_WORD = /^(?:backup|bak|old|copy|saved?|snapshot)(?:-of)?$/i;

/** Whether `name` says that it is a copy put aside: `backup/x`, `x-old`, or `copy-of-` and the name `original`. */
export function isBackupName(name: string, original: string): boolean {
  const rest = name.replace(original, "").replace(/^[/_.-]+|[/_.-]+$/g, "");
  return BACKUP.test(name) || (name.includes(original) && COPY_WORD.test(rest));
}
