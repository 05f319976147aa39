import { Crosshair, Hand, Move, Rotate3d, ZoomIn, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../common/IconButton';
import type { Tool } from './plotly/picture';

const TOOLS: Record<Tool, { icon: LucideIcon; does: string }> = {
  rotate: { icon: Rotate3d, does: 'rotates' },
  zoom: { icon: ZoomIn, does: 'zooms' },
  pan: { icon: Move, does: 'pans' },
  pick: { icon: Crosshair, does: 'sets the parameter' },
  none: { icon: Hand, does: 'scrolls the page' },
};

/** Shows what a drag on the figure does, and steps to the next tool. */
export function ToolButton({
  tools,
  tool,
  onTool,
}: {
  tools: readonly Tool[];
  tool: Tool;
  onTool(tool: Tool): void;
}): ReactElement {
  const next = tools[(tools.indexOf(tool) + 1) % tools.length];
  return (
    <IconButton
      className="tool-button"
      icon={TOOLS[tool].icon}
      label={`Drag tool: a drag ${TOOLS[tool].does}. Press, and it ${TOOLS[next].does}`}
      onClick={() => onTool(next)}
    />
  );
}
