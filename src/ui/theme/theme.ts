import { create } from 'zustand';
import { keep, recall } from '../common/storage';

export type Theme = 'light' | 'dark';

const prefersDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (prefersDark.matches ? 'dark' : 'light');

function storedTheme(): Theme | undefined {
  const stored = recall('theme');
  return stored === 'light' || stored === 'dark' ? stored : undefined;
}

export const useTheme = create<{ theme: Theme }>()(() => ({ theme: storedTheme() ?? systemTheme() }));

function apply(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ theme });
}

/** Toggling back to the system's theme follows the system again. */
export function toggleTheme(): void {
  const theme = useTheme.getState().theme === 'dark' ? 'light' : 'dark';
  keep('theme', theme === systemTheme() ? undefined : theme);
  apply(theme);
}

export function followSystemTheme(): void {
  apply(useTheme.getState().theme);
  prefersDark.addEventListener('change', () => apply(storedTheme() ?? systemTheme()));
}
