import path from 'node:path';

/** The folders in which a shell looks for programs. */
export const pathFolders = () => (process.env.PATH ?? '').split(path.delimiter);
