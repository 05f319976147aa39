import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import type { Plugin } from 'vite';

const SPECIFIER = /(\bfrom |\bimport\()(['"])([^'"]+)\2/g;

/** One file's declarations, made without the type checker, which would slow every build by seconds. */
function declarationsOf(path: string): string {
  const source = readFileSync(path, 'utf8');
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(source, { fileName: path, reportDiagnostics: true });
  const [fault] = diagnostics;
  if (fault) throw new Error(`${path}: ${ts.flattenDiagnosticMessageText(fault.messageText, '\n')}`);
  return outputText;
}

/**
 * Writes to types/ the declarations of `entry`, a path under src/ without its extension, and those that they refer to.
 * Imports gain the extension that Node's resolution demands.
 */
export function declarations(entry: string): Plugin {
  return {
    name: 'declarations',
    generateBundle() {
      const modules = new Set([entry]);
      for (const module of modules) {
        const source = declarationsOf(`src/${module}.ts`).replace(SPECIFIER, (_, keyword, __, specifier) => {
          if (!specifier.startsWith('.')) this.error(`The types of ${module} need ${specifier}, which users lack.`);
          modules.add(posix.join(module, '..', specifier));
          return `${keyword}'${specifier}.js'`;
        });
        this.emitFile({ type: 'asset', fileName: `types/${module}.d.ts`, source });
      }
    },
  };
}
