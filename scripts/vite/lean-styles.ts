import type { Plugin } from 'vite';

/** Drops what no supported browser fetches, or no figure uses: KaTeX's older font formats and Plotly's map styles. */
export function leanStyles(): Plugin {
  return {
    name: 'lean-styles',
    enforce: 'pre',
    transform(code, id) {
      if (id.endsWith('maplibre-gl.css')) return '';
      return id.endsWith('katex.css') ? code.replace(/,\s*url\([^)]+\.(?:woff|ttf)\) format\([^)]+\)/g, '') : undefined;
    },
  };
}
