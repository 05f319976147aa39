import type { CurvesFigure, FieldFigure, Series } from '../../engine/figure';
import type { Inversion } from '../../engine/inverse/inversion';
import { snapshotOriginFigure } from '../../engine/inverse/origin-figure';
import { uniformGrid } from '../../numerics/grid';
import type { Matrix } from '../../numerics/linear/matrix';
import { findRoot } from '../../numerics/roots';
import { difference } from '../../numerics/vector';

/** The multiplier as a function of a continuous mode number. */
interface MultiplierCurve {
  x: Float64Array;
  y: Float64Array;
  zeros: Float64Array;
}

/** Later multipliers are too small to tell from zero on a linear axis. The Picard plot has them all. */
const MODES_SHOWN = 12;
const CURVE_INTERVALS = 360;
/** A mode counts as recovered when the filter passes at least this share of it. */
const PASSED = 0.5;

export function multiplierCurve(multiplier: (mode: number) => number): MultiplierCurve {
  const x = uniformGrid(0, MODES_SHOWN, CURVE_INTERVALS);
  const y = x.map(multiplier);
  const crossings = [...y.keys()].filter((i) => i > 0 && y[i - 1] > 0 !== y[i] > 0);
  return { x, y, zeros: Float64Array.from(crossings, (i) => findRoot(multiplier, x[i - 1], x[i]) ?? x[i]) };
}

export function multipliersFigure({ x, y, zeros }: MultiplierCurve, { problem, path, reg }: Inversion): CurvesFigure {
  const { multipliers } = problem.system;
  const { factors } = path.filterAt(reg);
  const dots = (label: string, role: Series['role'], kept: boolean): Series => {
    const modes = [...multipliers.keys()].filter((n) => n < MODES_SHOWN && factors[n] >= PASSED === kept);
    const heights = Float64Array.from(modes, (n) => multipliers[n]);
    return { label, role, draw: kept ? 'marker' : 'points', x: Float64Array.from(modes, (n) => n + 1), y: heights };
  };
  return {
    kind: 'curves',
    id: 'multipliers',
    title: 'What reaches the data',
    caption: 'Each mode arrives multiplied by a value of the Mittag-Leffler curve. One that lands on a zero is lost.',
    x: { label: 'Mode n' },
    y: { label: 'Multiplier κ_{n}' },
    series: [
      { label: 'Mittag-Leffler curve', role: 'reference', dash: 'solid', width: 'thin', unlisted: true, x, y },
      dots('Kept', 'result', true),
      dots('Left out', 'guide', false),
      { label: 'Zeros', role: 'error', draw: 'points', x: zeros, y: new Float64Array(zeros.length) },
    ],
  };
}

export function errorFigure({ problem, reconstruction }: Inversion, truth: Float64Array): CurvesFigure {
  return {
    kind: 'curves',
    id: 'error',
    title: 'Pointwise error',
    caption: 'The reconstruction minus the truth: what the filter left out, plus the noise that it let in.',
    x: { label: 'x' },
    y: { label: 'Error' },
    series: [{ label: 'Error', role: 'error', x: problem.unknown.nodes, y: difference(reconstruction, truth) }],
  };
}

export function surfaceFigure(field: Matrix, finalTime: number): FieldFigure {
  return snapshotOriginFigure(field, {
    story: 'The wave that the true initial state and the source produce.',
    x: { label: 'x', values: uniformGrid(0, Math.PI, field.columns - 1) },
    times: finalTime,
    draw: 'surface',
  });
}
