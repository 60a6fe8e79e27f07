import { InputError } from "../../procedures/algol/errors.js";
import { escaped } from "../text/escape.js";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of the path is a file, not a folder",
  EISDIR: "it is a folder, not a file",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "another program has it open",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  ELOOP: "its symbolic links go round in a circle",
  ENAMETOOLONG: "the name is too long",
};

/** An error of the file system in plain words. */
export function fileError(action: string, path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const { code = "", message } = error as Error & { code?: string };
  return new InputError(escaped(`cannot ${action} ${path || '""'}: ${CAUSES[code] ?? message}`), {
    cause: error,
  });
}
