import { readdirSync, readFileSync } from 'node:fs';
import type { Plugin, Rolldown } from 'vite';

const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/((?:@[^/]+\/)?[^/]+)/;
const LEGAL_FILE = /^(licen[cs]e|notice|copying)(\.\w+)?$/i;

function legalText(folder: string): string {
  const texts = readdirSync(folder)
    .filter((file) => LEGAL_FILE.test(file))
    .map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim());
  return texts.join('\n\n') || `Licence: ${JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).license}`;
}

/**
 * Writes licences.md, with the LICENSE and NOTICE of every bundled package. Vite's own list leaves out the notices, which
 * the Apache licence asks for, the fonts, and all that is bundled into workers. Give `collect` to the workers' builds.
 */
export function licences(): { collect: Plugin; write: Plugin } {
  const folders = new Map<string, string>();
  const collect = (bundle: Rolldown.OutputBundle): void => {
    const sources = Object.values(bundle).flatMap((file) =>
      file.type === 'chunk' ? file.moduleIds : file.originalFileNames.map((name) => `./${name}`),
    );
    for (const [folder, name] of sources.map((source) => PACKAGE_FOLDER.exec(source) ?? []))
      if (folder) folders.set(name, folder);
  };
  return {
    collect: { name: 'collect-licences', generateBundle: (_, bundle) => collect(bundle) },
    write: {
      name: 'write-licences',
      generateBundle(_, bundle) {
        collect(bundle);
        const packagesByText = new Map<string, string[]>();
        for (const [name, folder] of [...folders].sort()) {
          const text = legalText(folder);
          packagesByText.set(text, [...(packagesByText.get(text) ?? []), name]);
        }
        const sections = [...packagesByText].map(([text, names]) => `## ${names.join(', ')}\n\n${text}\n`);
        this.emitFile({ type: 'asset', fileName: 'licences.md', source: ['# Licences\n', ...sections].join('\n') });
      },
    },
  };
}
