import { expect } from 'vitest';
import { convergenceFigures } from '../../../engine/analysis/convergence-figures';
import type { CurvesFigure, Figure, Series } from '../../../engine/figure';
import type { Settings } from '../../../engine/parameter';
import { run, type Run } from '../../../engine/run';
import { loadRunnable } from '../../../studies/runnable';
import { readLink } from '../../link/link';
import { loadTour } from './catalogue';

interface Checked {
  /** Its run, with the changes that the text asks the reader to make. */
  solve(changes?: Settings): Run;
  /** The observed order of each method, from the legend of its convergence plot. */
  orders(changes?: Settings): Record<string, number>;
  /** The text has `phrase`, each `#` of which is the next of `values` to the digits that it shows. */
  says(phrase: string, ...values: number[]): void;
}

const NUMBER = String.raw`(\d+(?:[.,]\d+)*(?:\\times10\^\{-\d+\}|e-\d+)?)`;

/** A number's value, and half a unit of its last digit. The zeros that end a whole number do not count as digits. */
function readQuoted(quoted: string): { value: number; slack: number } {
  const [digits, exponent = '0'] = quoted
    .replaceAll(',', '')
    .replace('}', '')
    .split(/\\times10\^\{|e/);
  const [whole, decimals] = digits.split('.');
  const zeros = whole.length > 2 ? whole.length - whole.replace(/0+$/, '').length : 0;
  const unit = 10 ** (Number(exponent) + (decimals ? -decimals.length : zeros));
  return { value: Number(`${digits}e${exponent}`), slack: unit / 2 };
}

export function curves(figures: readonly Figure[], id: string): CurvesFigure {
  const figure = figures.find((candidate) => candidate.id === id);
  if (figure?.kind !== 'curves') throw new Error(`there are no curves ${id}`);
  return figure;
}

export function series(figures: readonly Figure[], id: string, label: string): Series {
  const found = curves(figures, id).series.find((candidate) => candidate.label.startsWith(label));
  if (!found) throw new Error(`${id} has no series ${label}`);
  return found;
}

/** A scene of a shipped tour, by its title, to hold its text against what it computes. */
export async function sceneOf(id: string, title: string): Promise<Checked> {
  const found = (await loadTour(id)).scenes.find((candidate) => candidate.title === title);
  if (!found) throw new Error(`${id} has no scene ${title}`);
  const { state } = await readLink(found.link);
  const runnable = await loadRunnable(state.study);
  const changed = (changes: Settings = {}): typeof state.scene => ({
    ...state.scene,
    set: { ...state.scene.set, ...changes },
  });
  return {
    solve: (changes) => run(runnable, changed(changes)),
    orders(changes) {
      const figures = [...convergenceFigures(runnable, changed(changes))].at(-1) ?? [];
      const legends = curves(figures, 'convergence').series.map(({ label }) => /^(\w+): order ([\d.]+)/.exec(label));
      return Object.fromEntries(legends.flatMap((legend) => (legend ? [[legend[1], Number(legend[2])]] : [])));
    },
    says(phrase, ...values) {
      const pattern = phrase.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('#', () => NUMBER);
      const match = new RegExp(pattern).exec([found.caption, found.question, found.answer].join(' '));
      expect(match, phrase).toHaveLength(values.length + 1);
      match?.slice(1).forEach((quoted, k) => {
        const { value, slack } = readQuoted(quoted);
        expect(Math.abs(values[k] - value), `${phrase}: ${quoted} for ${values[k]}`).toBeLessThanOrEqual(slack);
      });
    },
  };
}
