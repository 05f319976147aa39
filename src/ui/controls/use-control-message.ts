import { useExplorer } from '../store/explorer';
import { useResults } from '../store/results';

/** What is wrong with a control's value: an edit that was refused, or a fault that the solver found. */
export function useControlMessage(name: string): string | undefined {
  const refusal = useExplorer((now) => (now.refusal?.parameter === name ? now.refusal.message : undefined));
  const failure = useResults((now) => (now.failure?.parameter === name ? now.failure.message : undefined));
  return refusal ?? failure;
}
