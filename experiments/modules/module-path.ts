/** Whether a word of the command line names a module's file, and not an algorithm or a family of ours. */
export function isModulePath(name: string): boolean {
  return /\.[cm]?[jt]s$/.test(name);
}
