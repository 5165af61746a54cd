const causes: Record<string, string> = {
  EACCES: 'permission is denied',
  EBUSY: 'another program has locked it',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'a file stands where a folder is needed',
  EFBIG: 'the file would be too large for the disk',
  EIO: 'the disk reports a fault',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links go round in a circle',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'there is no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a file stands where a folder is needed',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
};

export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

/** Why a file operation failed, as a clause. */
export function causeOf(error: unknown): string {
  return causes[codeOf(error) ?? ''] ?? (error instanceof Error ? error.message : String(error)).replace(/\.$/, '');
}
