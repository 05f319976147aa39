import type { Role, Series } from '../../engine/figure';
import type { Theme } from '../theme/theme';

export interface Palette {
  paper: string;
  ink: string;
  muted: string;
  grid: string;
  axis: string;
  roles: Record<Role, string>;
  /** After Okabe and Ito, darkened or lightened to stand out from the paper. */
  categories: readonly string[];
  sequential: readonly string[];
  diverging: readonly string[];
  cyclic: readonly string[];
}

const VIRIDIS = ['#440154', '#472d7b', '#3b528b', '#2c728e', '#21918c', '#28ae80', '#5ec962', '#addc30', '#fde725'];
const CYCLIC = ['#e2d9e2', '#7ba1c2', '#5e43a5', '#2f1436', '#8d2b50', '#c6896c', '#e2d9e2'];

export const PALETTES: Record<Theme, Palette> = {
  light: {
    paper: '#ffffff',
    ink: '#1c2230',
    muted: '#566074',
    grid: '#eceef3',
    axis: '#c3c8d4',
    roles: {
      result: '#1f63d6',
      truth: '#1c2230',
      data: '#cc6a00',
      error: '#c2255c',
      reference: '#008566',
      guide: '#7b8496',
    },
    categories: ['#0072b2', '#d55e00', '#008f69', '#b8579a', '#a87f00', '#2f9bd0', '#7048c8', '#6b5545', '#5c8a00'],
    sequential: VIRIDIS,
    diverging: ['#2155a8', '#6ba3d6', '#f5f5f3', '#ea9163', '#b22a2f'],
    cyclic: CYCLIC,
  },
  dark: {
    paper: '#181c25',
    ink: '#e7eaf1',
    muted: '#a3acbe',
    grid: '#262c39',
    axis: '#454e61',
    roles: {
      result: '#6aa9ff',
      truth: '#e7eaf1',
      data: '#ffab4a',
      error: '#ff7aa5',
      reference: '#3fd0a5',
      guide: '#8a94a8',
    },
    categories: ['#4aa8e8', '#ff8a45', '#2fc79b', '#ea94cb', '#e8ca45', '#9edcff', '#b197fc', '#c9b09a', '#b5e05a'],
    sequential: VIRIDIS,
    diverging: ['#8fc4ff', '#3c73b5', '#232834', '#b85a3c', '#ffb08a'],
    cyclic: CYCLIC,
  },
};

export interface Style {
  colour: string;
  dash: 'solid' | 'dash' | 'dot';
  width: number;
  draw: NonNullable<Series['draw']> | 'band';
  opacity: number;
}

const ROLE_DASHES: Partial<Record<Role, Style['dash']>> = { truth: 'dash', reference: 'dash', guide: 'dot' };
const WIDTHS = { thin: 1.2, usual: 2.2, thick: 3.4 };
const GHOST_OPACITY = 0.55;

export function categoryColour(index: number, palette: Palette): string {
  return palette.categories[index % palette.categories.length];
}

export function styleOf(series: Series & { ghost?: boolean }, palette: Palette): Style {
  const { role, colour, dash, width, draw, lower, ghost } = series;
  const slight = role in ROLE_DASHES && width === undefined;
  return {
    colour: colour === undefined ? palette.roles[role] : categoryColour(colour, palette),
    dash: dash ?? ROLE_DASHES[role] ?? 'solid',
    width: slight ? 1.6 : WIDTHS[width ?? 'usual'],
    draw: lower ? 'band' : (draw ?? (role === 'data' ? 'points' : 'line')),
    opacity: ghost ? GHOST_OPACITY : 1,
  };
}

export function translucent(colour: string, alpha: number): string {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return `rgba(${red},${green},${blue},${alpha})`;
}
