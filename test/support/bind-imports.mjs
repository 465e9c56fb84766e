const NAMED_IMPORT = /^import \{([^}]+)\} from ("\.[^"]+");/gm;

/** `import { a, b as c }` becomes `import { a as a$, b as c$ }` and `const a = a$, c = c$`, on as many lines. */
function bound(_statement, list, from) {
  const names = list.match(/[\w$]+(?=\s*(,|$))/g);
  const imports = list.replace(/([\w$]+)( as [\w$]+)?/g, (_, name, alias = ` as ${name}`) => `${name}${alias}$`);
  return `import {${imports}} from ${from}; const ${names.map((name) => `${name} = ${name}$`).join(', ')};`;
}

/**
 * Vitest turns each use of an imported name into a call of a getter, which V8 cannot inline, and numerical code runs
 * several times slower. This Vite plugin has the server's modules read their imports once.
 */
export const bindImports = {
  name: 'bind-imports',
  enforce: 'post',
  transform: (code, id) =>
    id.includes('/server/src/') ? { code: code.replace(NAMED_IMPORT, bound), map: null } : undefined,
};
