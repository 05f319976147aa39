import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');

const FENCED = /^( *)```(.*)\n([^]*?)^\1```$/gm;

/** A page, with its fenced blocks. `before` is the text since the last block, and `prose` all that is outside them. */
export function readPage(path) {
  const text = readFileSync(join(ROOT, path), 'utf8');
  let end = 0;
  const blocks = [...text.matchAll(FENCED)].map(({ 0: whole, 1: indent, 2: language, 3: code, index }) => {
    const before = text.slice(end, index);
    end = index + whole.length;
    const line = text.slice(0, index).split('\n').length;
    return { language, code: code.replace(new RegExp(`^${indent}`, 'gm'), ''), before, line };
  });
  return { path, text, blocks, prose: text.replace(FENCED, '') };
}

const markdownIn = (folder) => readdirSync(join(ROOT, folder)).filter((name) => name.endsWith('.md'));

/** The README and the docs. */
export const pages = [...markdownIn('.'), ...markdownIn('docs').map((name) => `docs/${name}`)].map(readPage);
