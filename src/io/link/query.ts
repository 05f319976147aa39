import type { Problem } from '../../engine/study';
import { quote } from '../../engine/wording';

export type Field = readonly [key: string, value: string];

export const LINK_VERSION = 1;

/** Browsers refuse longer addresses. */
export const MOST_LINK_CHARACTERS = 2_000_000;
const MOST_FIELDS = 500;

/** A longer query states its length, since a mail program may cut it, and a cut number still reads as a number. */
const SHORT_QUERY = 60;

/** Escapes the punctuation that programs take for the end of a link as well. Commas stay, for lists. */
function escape(text: string): string {
  const wellFormed = text.replace(/\p{Cs}/gu, '\uFFFD');
  return encodeURIComponent(wellFormed)
    .replaceAll('%2C', ',')
    .replace(/[!'()*]|[.,]$/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

export function joinFields(fields: readonly Field[]): string {
  return fields.map(([key, value]) => `${key}=${escape(value)}`).join('&');
}

/** A plus sign is itself, not a space: formulas are full of them. */
export function splitFields(query: string, problems: Problem[]): Field[] {
  const pairs = query.split('&', MOST_FIELDS + 1).filter((pair) => pair !== '');
  if (pairs.length > MOST_FIELDS) problems.push({ message: `only the first ${MOST_FIELDS} values of a link are read` });
  return pairs.slice(0, MOST_FIELDS).flatMap((pair): Field[] => {
    const equals = pair.indexOf('=');
    try {
      if (equals > 0) return [[decodeURIComponent(pair.slice(0, equals)), decodeURIComponent(pair.slice(equals + 1))]];
    } catch {
      // A broken escape is reported below, like a missing value.
    }
    problems.push({ message: `${quote(pair)} is cut off or damaged` });
    return [];
  });
}

/** `#/<route>?v=1&…`. */
export function writeAddress(route: string, fields: readonly Field[]): string {
  const body = joinFields(fields);
  const length = body.length > SHORT_QUERY ? `&len=${body.length}` : '';
  // An empty last field shields a value whose end would be taken for a sentence's punctuation.
  const shield = trimPunctuation(body) === body ? '' : '&';
  return `#/${route}?v=${LINK_VERSION}${length}${body && '&'}${body}${shield}`;
}

export interface Address {
  route: string;
  fields: Field[];
  /** What was lost. */
  problems: Problem[];
  /** What was mended without loss. */
  notices: string[];
}

const count = (text: string, mark: string): number => text.split(mark).length - 1;

/** Drops what a sentence adds after a link, but keeps the closing bracket of a formula that was typed into one. */
function trimPunctuation(hash: string): string {
  let text = hash;
  for (let marks = 0; marks < 8; marks++) {
    const [mark] = /(?:[.,;:!>\]"']|\)|%3E|%22)$/.exec(text.slice(-3)) ?? [];
    if (!mark || (mark === ')' && count(text, '(') + count(text, '%28') >= count(text, ')') + count(text, '%29')))
      break;
    text = text.slice(0, -mark.length);
  }
  return text;
}

/** Reads a whole address or only its part from `#`. Never throws. */
export function readAddress(link: string): Address {
  const problems: Problem[] = [];
  if (link.length > MOST_LINK_CHARACTERS) {
    problems.push({
      message: `the link is longer than the limit of ${MOST_LINK_CHARACTERS.toLocaleString('en-GB')} characters`,
    });
  }
  const whole = link.slice(0, MOST_LINK_CHARACTERS).trim();
  const given = whole.includes('#') ? whole.slice(whole.indexOf('#') + 1) : '';
  const hash = trimPunctuation(given);
  const notices = hash === given ? [] : [`The ${quote(given.slice(hash.length))} at the end of the link was ignored.`];
  const [, route = '', query = ''] = /^\/?([^?]*)\??(.*)$/s.exec(hash) ?? [];
  const fields = splitFields(query.replaceAll('&amp;', '&'), problems);
  const version = fields.find(([key]) => key === 'v')?.[1] ?? String(LINK_VERSION);
  if (version !== String(LINK_VERSION)) {
    problems.unshift({
      message: `the link is in format ${quote(version)}, and this release reads format ${LINK_VERSION}`,
    });
  }
  const [, stated, body = ''] = /(?:^|&)len=(\d+)(?:&(.*))?$/s.exec(query) ?? [];
  if (body.length < Number(stated)) {
    const missing = Number(stated) - body.length;
    const last = quote(fields.at(-1)?.[0] ?? route);
    problems.unshift({
      message: `the link is ${missing} character${missing > 1 ? 's' : ''} shorter than when it was made: if it was cut off, ${last} may be incomplete and what followed is lost`,
    });
  }
  return {
    route: route.replace(/\/$/, ''),
    fields: fields.filter(([key]) => key !== 'v' && key !== 'len'),
    problems,
    notices,
  };
}
