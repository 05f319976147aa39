import { existsSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/((?:@[^/]+\/)?[^/]+)/;

/** Writes notices.md: the Apache licence asks that a package's NOTICE travel with it, and Vite keeps only its LICENSE. */
export function notices(): Plugin {
  return {
    name: 'notices',
    generateBundle(_, bundle) {
      const modules = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
      const packagesByText = new Map<string, Set<string>>();
      for (const module of modules.toSorted()) {
        const [folder, name] = PACKAGE_FOLDER.exec(module) ?? [];
        if (!folder || !existsSync(`${folder}/NOTICE`)) continue;
        const text = readFileSync(`${folder}/NOTICE`, 'utf8').trim();
        packagesByText.set(text, (packagesByText.get(text) ?? new Set<string>()).add(name));
      }
      const sections = [...packagesByText].map(([text, names]) => `## ${[...names].join(', ')}\n\n${text}\n`);
      this.emitFile({ type: 'asset', fileName: 'notices.md', source: ['# Notices\n', ...sections].join('\n') });
    },
  };
}
