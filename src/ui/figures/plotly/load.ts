import type * as PlotlyModule from 'plotly.js';

export type Plotly = Pick<typeof PlotlyModule, 'react' | 'purge' | 'register' | 'toImage'>;
export type TraceKind = 'scatter' | 'heatmap' | 'surface';

type Registrable = Parameters<Plotly['register']>[0];

const loaded = new Map<TraceKind, Promise<Plotly>>();
const ready = new Map<TraceKind, Plotly>();

async function fetchFor(kind: TraceKind): Promise<Plotly> {
  if (kind === 'scatter') return (await import('plotly.js/lib/core')).default;
  const [plotly, trace] = await Promise.all([
    loadPlotly('scatter'),
    kind === 'heatmap' ? import('plotly.js/lib/heatmap') : import('plotly.js/lib/surface'),
  ]);
  plotly.register(trace.default as Registrable);
  return plotly;
}

/** Plotly's core, with the module for `kind` registered. Each part is fetched when it is first needed. */
export function loadPlotly(kind: TraceKind): Promise<Plotly> {
  const loading = loaded.get(kind) ?? fetchFor(kind);
  loaded.set(kind, loading);
  loading.then(
    (plotly) => ready.set(kind, plotly),
    () => loaded.delete(kind),
  );
  return loading;
}

export function plotlyIfLoaded(kind: TraceKind): Plotly | undefined {
  return ready.get(kind);
}
