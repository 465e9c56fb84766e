import { existsSync } from 'node:fs';

async function expand(argument: string): Promise<string[]> {
  if (!/[*?]/.test(argument) || existsSync(argument)) return [argument];
  const { escapePath, glob } = await import('tinyglobby');
  // Only `*` and `?` are wild: brackets and the like are common in the names of folders.
  const portable = process.platform === 'win32' ? argument.replaceAll('\\', '/') : argument;
  const pattern = portable.replace(/[^*?/]+/g, (literal) => escapePath(literal));
  const found = await glob(pattern, {
    absolute: /^(\/|[a-z]:\/)/i.test(portable),
    expandDirectories: false,
    caseSensitiveMatch: process.platform !== 'win32',
  });
  return found.length > 0 ? found.sort() : [argument];
}

/** For shells that leave wildcards alone, as those of Windows do. One that matches nothing is kept, to be reported. */
export const expandWildcards = async (paths: string[]): Promise<string[]> =>
  (await Promise.all(paths.map(expand))).flat();
