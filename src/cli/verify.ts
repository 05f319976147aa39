import { checkRows, describeDifference, type CheckedRow } from '../engine/analysis/paper-check';
import { formatNumber } from '../engine/format';
import { STUDY_IDS } from '../studies/catalogue';
import { loadRunnable } from '../studies/runnable';
import { readArguments } from './arguments';
import { alignColumns } from './columns';

const DIGITS = 5;

function verdict({ agrees, expected, row }: CheckedRow): string {
  if (expected) return agrees ? 'agrees' : `known mismatch: ${row.mismatch}`;
  return agrees ? 'UNEXPECTED: listed as a mismatch, but agrees' : 'UNEXPECTED MISMATCH';
}

function studyText(id: string, checked: CheckedRow[]): string {
  if (checked.length === 0) return `${id}: follows no paper, so there is nothing to check`;
  const tables = [...new Set(checked.map(({ table }) => table))].map((table) => {
    const rows = checked
      .filter((result) => result.table === table)
      .map((result) => [
        result.row.label,
        formatNumber(result.row.value, DIGITS),
        formatNumber(result.ours ?? NaN, DIGITS),
        describeDifference(result),
        verdict(result),
      ]);
    return `${id}: ${table.title}\n${alignColumns([['run', table.basis, 'ours', 'difference'], ...rows], '  ')}`;
  });
  return tables.join('\n');
}

export async function verify(args: string[]): Promise<number> {
  const { positionals } = readArguments(args, {}, 1);
  const all: CheckedRow[] = [];
  for (const id of positionals.length > 0 ? positionals : STUDY_IDS) {
    const checked = [...checkRows(await loadRunnable(id))];
    console.log(`${studyText(id, checked)}\n`);
    all.push(...checked);
  }
  const unexpected = all.filter(({ expected }) => !expected).length;
  const agreeing = all.filter(({ expected, agrees }) => expected && agrees).length;
  console.log(`${agreeing} agree, ${all.length - agreeing - unexpected} known mismatches, ${unexpected} unexpected`);
  return unexpected > 0 ? 1 : 0;
}
