import { parseAst, type Plugin } from 'vite';

/** Parts of Plotly's core that no figure uses. It treats a component that is not registered as one that does nothing. */
const UNUSED_COMPONENTS = [
  'annotations3d',
  'images',
  'updatemenus',
  'sliders',
  'rangeslider',
  'rangeselector',
  'grid',
  'errorbars',
];

/** What a surface needs of the one bundle that holds all of Plotly's three-dimensional traces. */
const USED_GL_EXPORTS = ['gl_plot3d', 'gl_surface3d', 'ndarray', 'ndarray_linear_interpolate'];

interface Node {
  type: string;
  start: number;
  end: number;
  key?: { name?: string; value?: unknown };
  value?: Node;
}

/** The outermost properties of object literals that `wanted` accepts, in order. */
function findProperties(tree: unknown, wanted: (key: unknown) => boolean): Required<Node>[] {
  if (typeof tree !== 'object' || tree === null) return [];
  const node = tree as Required<Node>;
  if (node.type === 'Property' && wanted(node.key.name ?? node.key.value)) return [node];
  return Object.values(tree).flatMap((child) => findProperties(child, wanted));
}

function blankOut(code: string, properties: Required<Node>[]): string {
  const spans = properties.map(({ value }) => value).sort((a, b) => b.start - a.start);
  return spans.reduce((text, { start, end }) => `${text.slice(0, start)}''${text.slice(end)}`, code);
}

/** Plotly's sources carry the text of its manual, which its own builds strip too. */
function withoutDescriptions(code: string): string {
  const described = findProperties(parseAst(code), (key) => key === 'description');
  return blankOut(
    code,
    described.filter(({ start, value }) => value.start > start),
  );
}

function withoutUnusedComponents(code: string): string {
  return code.replace(new RegExp(`require\\('./components/(${UNUSED_COMPONENTS.join('|')})'\\),`, 'g'), '');
}

/** The bundle is webpack's table of numbered modules. Those that the used exports cannot reach are emptied. */
function withoutUnusedTraces(bundle: string): string {
  const code = bundle.replace(/module\.exports = \{[^}]*gl_plot3d[^}]*\}/, (exports) =>
    exports.replace(/(\w+): __webpack_require__\(\d+\),?/g, (entry, name) =>
      USED_GL_EXPORTS.includes(name) ? entry : '',
    ),
  );
  const modules = findProperties(parseAst(code), (key) => typeof key === 'number');
  const requiredBy = (text: string): number[] =>
    [...text.matchAll(/__webpack_require__\((\d+)\)/g)].map(([, id]) => Number(id));
  const reached = new Set(requiredBy(code.slice(modules[modules.length - 1].end)));
  if (reached.size === 0) throw new Error('The layout of Plotly’s WebGL bundle has changed.');
  for (const id of reached) {
    const { start, end } = modules.find(({ key }) => key.value === id) ?? { start: 0, end: 0 };
    for (const required of requiredBy(code.slice(start, end))) reached.add(required);
  }
  return blankOut(
    code,
    modules.filter(({ key }) => !reached.has(Number(key.value))),
  );
}

/** Takes out of Plotly what Fracscope never runs: it is most of what stands before the first figure. */
export function leanPlotly(): Plugin {
  return {
    name: 'lean-plotly',
    apply: 'build',
    enforce: 'pre',
    transform: {
      filter: { id: /node_modules\/plotly\.js\/.*\.js$/ },
      handler(code, id) {
        if (id.endsWith('stackgl_modules/index.js')) return withoutUnusedTraces(code);
        if (id.endsWith('src/core.js')) return withoutUnusedComponents(code);
        return code.includes('description') ? withoutDescriptions(code) : undefined;
      },
    },
  };
}
