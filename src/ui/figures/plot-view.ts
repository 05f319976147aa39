import type { Config } from 'plotly.js';
import { watchOnScreen } from '../common/on-screen';
import { changeFigureView } from '../store/actions';
import { useGesture } from '../store/gesture';
import { notifyOfFailedDownload } from '../store/notices';
import { useResults } from '../store/results';
import { cancelDraw, requestDraw, type Drawable } from './draw-queue';
import { figureWasDrawn, firstFigure } from './first-figure';
import type { Palette } from './palette';
import { pickAlongCurves } from './pick';
import { cameraNumbers } from './plotly/camera';
import { disownContextLoss, liveCamera, liveRanges, type Graph } from './plotly/graph';
import { loadPlotly, plotlyIfLoaded, type TraceKind } from './plotly/load';
import type { Ranges, Viewing } from './plotly/picture';
import { toPicture, traceKindOf, type Plottable } from './plotly/to-picture';
import { giveUpOnWebGl, releaseContext } from './webgl';

export interface PlotContent extends Omit<Viewing, 'held'> {
  figure: Plottable;
  palette: Palette;
  main: boolean;
}

const CONFIG: Partial<Config> = {
  displayModeBar: false,
  showTips: false,
  doubleClick: false,
  scrollZoom: 'gl3d',
  showAxisDragHandles: false,
  // Plotly's default of 2 fills four times the pixels that an ordinary screen can show.
  plotGlPixelRatio: Math.min(2, Math.max(1, devicePixelRatio)),
};
const MOST_LOST_CONTEXTS = 3;

/** Keeps one element drawn with the newest content that it was given, and passes the reader's zoom and camera back. */
export class PlotView implements Drawable {
  visible = true;
  private content?: PlotContent;
  private graph?: Graph;
  private drawn?: { content: PlotContent; kind: TraceKind; ranges: Ranges; camera?: string };
  private holding = false;
  private lostContexts = 0;
  private readonly cleanUps: (() => void)[];

  constructor(
    private readonly host: HTMLElement,
    private readonly onFault: (error: unknown) => void,
  ) {
    const resizing = new ResizeObserver(() => this.redraw());
    resizing.observe(host);
    this.cleanUps = [
      () => resizing.disconnect(),
      watchOnScreen(host, (visible) => (this.visible = visible)),
      useGesture.subscribe(({ active }) => !active && this.holding && this.redraw()),
    ];
  }

  get main(): boolean {
    return this.content?.main ?? false;
  }

  get heavy(): boolean {
    return this.content !== undefined && traceKindOf(this.content.figure, this.content.view) === 'surface';
  }

  show(content: PlotContent): void {
    this.content = content;
    this.redraw();
  }

  destroy(): void {
    this.content = undefined;
    for (const cleanUp of this.cleanUps) cleanUp();
    cancelDraw(this);
    this.removeGraph();
  }

  private redraw(): void {
    if (!this.content) return;
    const kind = traceKindOf(this.content.figure, this.content.view);
    if (plotlyIfLoaded(kind)) requestDraw(this);
    else
      (kind === 'surface' ? firstFigure : Promise.resolve())
        .then(() => loadPlotly(kind))
        .then(() => this.redraw(), notifyOfFailedDownload);
  }

  async draw(): Promise<void> {
    const { content, host } = this;
    if (!content) return;
    const kind = traceKindOf(content.figure, content.view);
    const plotly = plotlyIfLoaded(kind);
    if (!plotly || host.clientWidth === 0 || host.clientHeight === 0) return;
    if (kind !== this.drawn?.kind) this.removeGraph();
    this.holding = useGesture.getState().active && this.drawn?.content.view === content.view;
    const scale = Number(getComputedStyle(host).getPropertyValue('--plot-scale')) || 1;
    const look = { palette: content.palette, width: host.clientWidth, height: host.clientHeight, scale };
    const view = { ...content.view, camera: this.turnedCamera(content) ?? content.view.camera };
    try {
      const { data, layout, ranges } = toPicture(
        content.figure,
        { ...content, view, held: (this.holding && this.drawn?.ranges) || {} },
        look,
      );
      const fresh = !this.graph;
      const graph = (this.graph ??= host.appendChild(document.createElement('div')) as HTMLElement as Graph);
      // The host carries the text alternative.
      graph.ariaHidden = 'true';
      await plotly.react(graph, data, layout, CONFIG);
      if (graph !== this.graph) return;
      if (fresh) this.listen(graph);
      this.drawn = {
        content,
        kind,
        ranges,
        camera: view.camera === content.view.camera ? this.cameraKey() : this.drawn?.camera,
      };
      figureWasDrawn();
      if (content.main) useResults.setState({ drawn: content.figure });
    } catch (error) {
      if (this.content) this.onFault(error);
    }
  }

  private cameraKey(): string | undefined {
    const camera = this.graph && liveCamera(this.graph);
    return camera && String(cameraNumbers(camera));
  }

  /** The camera, if the reader has turned it since it was last set and the view has not been given another. */
  private turnedCamera({ view }: PlotContent): number[] | undefined {
    const key = this.cameraKey();
    const turned = key !== undefined && key !== this.drawn?.camera && view.camera === this.drawn?.content.view.camera;
    return turned ? key.split(',').map(Number) : undefined;
  }

  private listen(graph: Graph): void {
    const keepView = (): void => {
      if (!this.content) return;
      const camera = this.turnedCamera(this.content);
      if (camera) changeFigureView(this.content.figure.id, { camera });
    };
    graph.on('plotly_relayout', (change) => {
      const zoomed = Object.keys(change).some((key) => /^[xy]axis\.range/.test(key));
      if (zoomed && this.content) changeFigureView(this.content.figure.id, liveRanges(graph));
      // Plotly reports a turn of the wheel before the camera has moved.
      else setTimeout(keepView, 60);
    });
    graph.on(
      'plotly_doubleclick',
      () => this.content && changeFigureView(this.content.figure.id, { xRange: undefined, yRange: undefined }),
    );
    graph.addEventListener('touchend', keepView);
    graph.addEventListener('mouseleave', keepView);
    graph.addEventListener('pointerdown', (press) => {
      if (this.content?.tool === 'pick' && this.content.figure.kind === 'curves')
        pickAlongCurves(graph, this.content.figure, press);
    });
    disownContextLoss(graph);
    graph.addEventListener(
      'webglcontextlost',
      () => graph === this.graph && setTimeout(() => this.recoverContext()),
      true,
    );
  }

  private recoverContext(): void {
    if (++this.lostContexts > MOST_LOST_CONTEXTS) giveUpOnWebGl();
    this.removeGraph();
    this.redraw();
  }

  private removeGraph(): void {
    const { graph } = this;
    this.graph = this.drawn = undefined;
    if (!graph) return;
    const canvases = [...graph.querySelectorAll<HTMLCanvasElement>('.gl-container canvas')];
    plotlyIfLoaded('scatter')?.purge(graph);
    graph.remove();
    canvases.forEach(releaseContext);
  }
}
