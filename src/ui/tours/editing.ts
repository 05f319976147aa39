import { create } from 'zustand';
import { keep, recall } from '../common/storage';

const KEY = 'tour-editor';

/** Whether the editor is open. A reload finds it as it was left. */
export const useEditing = create<{ open: boolean }>()(() => ({ open: recall(KEY) !== undefined }));

export function showEditor(open: boolean): void {
  keep(KEY, open ? 'open' : undefined);
  useEditing.setState({ open });
}
