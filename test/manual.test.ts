/** What the manual says, as far as that needs no build. Its commands and scripts are run by e2e/manual.spec.ts. */
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scripts } from '../package.json';
import { studiesPage } from '../scripts/manual/studies-page';
import { isTourLink } from '../src/io/tour/route';
import { readTourLink } from '../src/io/tour/tour-link';
import * as library from '../src/library/index';
import { loadAllStudies } from '../src/studies/catalogue';
import { pages, readPage, ROOT } from './support/manual';

/** A link with `<a placeholder>` or an ellipsis shows a form, and opens nothing. */
function explorerLinks(text) {
  const links = (text.match(/#\/[^\s`'"|]+/g) ?? []).filter((link) => !/[<…]/.test(link));
  // The bracket that closes a Markdown link is not the link's own.
  return new Set(links.map((link) => (link.includes('(') ? link : link.split(')')[0])));
}

function relativeLinks(prose) {
  const targets = prose
    .replace(/`[^`]*`/g, '')
    .matchAll(/(?<!\\\[[^\]]*)\]\(([^\s)]+)|\b(?:src|srcset|href)="([^"]+)"/g);
  return [...targets].map((match) => match[1] ?? match[2]).filter((target) => !/^[a-z]+:|^#\//.test(target));
}

/** As GitHub names them. */
function anchorsOf({ prose }) {
  return [...prose.matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

async function expectToOpen(link) {
  if (isTourLink(link)) {
    const { tour, index, problems } = await readTourLink(link);
    expect(problems).toEqual([]);
    return expectToOpen(tour.scenes[index].link);
  }
  const { metrics } = await library.runStudy(await library.readLink(link));
  expect(Object.keys(metrics)).not.toEqual([]);
}

describe.each(pages.map((page) => [page.path, page]))('%s', (path, { text, prose }) => {
  test('links to files and headings that exist', () => {
    const broken = relativeLinks(prose).filter((target) => {
      const [file, anchor] = target.split('#');
      const linked = file === '' ? path : join(dirname(path), file);
      if (!existsSync(join(ROOT, linked))) return true;
      return anchor !== undefined && linked.endsWith('.md') && !anchorsOf(readPage(linked)).includes(anchor);
    });
    expect(broken).toEqual([]);
  });

  test('names npm scripts that exist', () => {
    const named = [...text.matchAll(/\bnpm\s+run\s+(?:--\S+ )*(\w[\w:-]*\w)/g)].map(([, name]) => name);
    expect(named.filter((name) => !Object.hasOwn(scripts, name))).toEqual([]);
  });

  for (const link of explorerLinks(text)) test(`opens ${link.slice(0, 100)}`, () => expectToOpen(link));
});

test('the reference of studies is current (npm run docs rewrites it)', async () => {
  expect(readPage('docs/studies.md').text).toBe(studiesPage(await loadAllStudies()));
});

test('the library’s page has an example of every export', () => {
  const imports = readPage('docs/library.md').text.matchAll(/^import \{ (.*) \} from 'fracscope'/gm);
  expect(new Set([...imports].flatMap(([, names]) => names.split(', ')))).toEqual(new Set(Object.keys(library)));
});
