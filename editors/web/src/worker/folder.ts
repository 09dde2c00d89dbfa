// The program's only folder, which is in memory.
import { File, PreopenDirectory, wasi, type Inode } from "@bjorn3/browser_wasi_shim";
import type { Bytes, Files } from "./messages";

export class Folder extends PreopenDirectory {
  /** The program replaces a file by a rename, so this is set after every change. */
  isChanged = false;

  constructor(files: Files) {
    const entries = Object.entries(files).map(([name, content]) => {
      const file = new File([]);
      // The constructor would copy it.
      file.data = content;
      return [name, file] as const;
    });
    super("/", new Map(entries));
  }

  files(): Files {
    const files = [...this.dir.contents].flatMap(([name, entry]) =>
      entry instanceof File ? [[name, entry.data as Bytes] as const] : [],
    );
    return Object.fromEntries(files);
  }

  override path_link(path: string, inode: Inode, allowsFolder: boolean): number {
    this.isChanged = true;
    return super.path_link(path, inode, allowsFolder);
  }

  /** Files here have no times, but a new version has a higher number. */
  override path_filestat_get(flags: number, path: string) {
    const found = super.path_filestat_get(flags, path);
    if (found.filestat !== null) found.filestat.mtim = found.filestat.ino;
    return found;
  }

  /** "No link", without which no path has a canonical form. */
  override path_readlink() {
    return { ret: wasi.ERRNO_INVAL, data: null };
  }
}
