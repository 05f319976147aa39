import { useMemo, type ReactElement, type ReactNode } from 'react';
import { create } from 'zustand';
import type { FigureView } from '../../engine/view';
import { PALETTES } from '../figures/palette';
import { traceKindOf, type Plottable } from '../figures/plotly/to-picture';
import { useGhosts } from '../figures/use-ghosts';
import { useExplorer } from '../store/explorer';
import type { Theme } from '../theme/theme';
import { Choice } from './Choice';
import { Downloads, type Offer } from './Downloads';
import { figureCsv } from './figure-csv';
import { PicturePreview } from './PicturePreview';
import { renderPng, renderSvg } from './render';
import { SIZES } from './sizes';

interface Options {
  size: keyof typeof SIZES;
  paper: Theme;
  resolution: '300' | '600';
  frames: 'all' | 'shown';
}

/** Kept between openings of the dialog, since the figures of one paper should match. */
const useOptions = create<Options>()(() => ({ size: 'page', paper: 'light', resolution: '300', frames: 'all' }));

const MENUS: { [Name in keyof Options]: { label: string; options: [Options[Name], string][] } } = {
  size: {
    label: 'Size',
    options: Object.entries(SIZES).map(([id, { name, millimetres }]) => [
      id as Options['size'],
      `${name}, ${millimetres.join(' × ')} mm`,
    ]),
  },
  paper: {
    label: 'Paper',
    options: [
      ['light', 'Light'],
      ['dark', 'Dark'],
    ],
  },
  resolution: {
    label: 'Resolution',
    options: [
      ['300', '300 dpi'],
      ['600', '600 dpi'],
    ],
  },
  frames: {
    label: 'In the CSV',
    options: [
      ['all', 'All frames'],
      ['shown', 'The frame shown'],
    ],
  },
};

const REMARKS = {
  scatter: 'The picture has your zoom and pins. The CSV has every computed point of this run.',
  heatmap: 'Inside the SVG the colours of a heat map are a bitmap; its axes and text are vectors.',
  surface: 'A surface is a bitmap inside the SVG, with its axes. For vector axes, switch the figure to a heat map.',
};

const AS_IT_OPENS: FigureView = {};

function Menu<Name extends keyof Options>({ name }: { name: Name }): ReactElement {
  const value = useOptions((options) => options[name]);
  return <Choice {...MENUS[name]} value={value} onPick={(id) => useOptions.setState({ [name]: id })} />;
}

interface Props {
  figure: Plottable;
  /** The files' name, without an extension. */
  stem: string;
  picker: ReactNode;
}

export function PictureExport({ figure, stem, picker }: Props): ReactElement {
  const { size, paper, resolution, frames } = useOptions();
  const view = useExplorer(({ state }) =>
    Object.hasOwn(state.view.figures, figure.id) ? state.view.figures[figure.id] : AS_IT_OPENS,
  );
  const ghosts = useGhosts(figure);
  const sitting = useMemo(
    () => ({ figure, view, ghosts, size: SIZES[size], palette: PALETTES[paper] }),
    [figure, view, ghosts, size, paper],
  );
  const only = frames === 'shown' ? view : undefined;
  const offers: Offer[] = [
    { label: 'PNG', file: `${stem}.png`, make: (signal) => renderPng(sitting, Number(resolution), signal) },
    { label: 'SVG', file: `${stem}.svg`, make: (signal) => renderSvg(sitting, Number(resolution), signal) },
    { label: 'CSV', file: `${stem}.csv`, make: (signal) => figureCsv(figure, only, signal) },
  ];
  return (
    <>
      <PicturePreview sitting={sitting} />
      <div className="export-side">
        <div className="export-options">
          {picker}
          <Menu name="size" />
          <Menu name="paper" />
          <Menu name="resolution" />
          {figure.frames && <Menu name="frames" />}
        </div>
        <Downloads key={stem} offers={offers} />
        <p className="help">{REMARKS[traceKindOf(figure, view)]}</p>
      </div>
    </>
  );
}
