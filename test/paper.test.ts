import { expect, test } from 'vitest';
import { checkRows } from '../src/engine/analysis/paper-check';
import { eachStudy } from './support/studies';

test.each(eachStudy.filter(([, { study }]) => study.paper))(
  '%s agrees with its paper just where it says so',
  (_, runnable) => {
    const rows = [...checkRows(runnable)];
    expect(rows).not.toEqual([]);
    expect(
      rows.filter(({ expected }) => !expected).map(({ row, ours }) => `${row.label}: ${ours} against ${row.value}`),
    ).toEqual([]);
  },
);
