const BACKUP =
  /^backups?[/_-]|^(?:bak|old|archive|saved?|snapshots?)\/|(?:^|[/_.-])(?:backup|bak|bkp|old|orig|(?:before|pre)-(?:rebase|squash))[\d_-]*$/i;
const COPY_WORD = /(?:^|[/_.-])(?:backup|bak|old|copy|saved?|snapshot)(?:$|[/_.\d-])/i;

/** Whether `name` says that it is a copy put aside: `backup/x`, `x-old`, or `copy-of-` and the name `original`. */
export function isBackupName(name: string, original: string): boolean {
  return BACKUP.test(name) || (name.includes(original) && COPY_WORD.test(name.replace(original, "")));
}
