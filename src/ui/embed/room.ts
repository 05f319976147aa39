/** In pixels, as `embed.css` lays them out. */
const BAR_HEIGHT = 40;
const CONTROL_HEIGHT = 62;
const CONTROL_WIDTH = 210;
const EQUATION_HEIGHT = 50;
const LEAST_FIGURE_HEIGHT = 250;

/** From this width the controls stand beside the figure, if the frame is also wider than tall. */
const SIDE_BY_SIDE_WIDTH = 600;
const TWO_FIGURES_WIDTH = 880;
const ROOMY_HEIGHT = 480;

export interface Room {
  beside: boolean;
  /** There is height to spare for the equation and the results. */
  roomy: boolean;
  figures: number;
  columns: number;
  /** How many controls fit at once. */
  controls: number;
}

/** What a frame of this size can show without scrolling. The figure comes first. */
export function roomIn(width: number, height: number): Room {
  const beside = width >= SIDE_BY_SIDE_WIDTH && width > height;
  const roomy = height >= ROOMY_HEIGHT;
  const free = height - BAR_HEIGHT - (roomy ? 2 * EQUATION_HEIGHT : 0);
  const spare = beside ? free - BAR_HEIGHT : Math.min(free - LEAST_FIGURE_HEIGHT, free / 3);
  const columns = beside ? 1 : Math.max(1, Math.floor(width / CONTROL_WIDTH));
  const rows = Math.max(1, Math.floor(spare / CONTROL_HEIGHT));
  return { beside, roomy, figures: width >= TWO_FIGURES_WIDTH ? 2 : 1, columns, controls: rows * columns };
}
