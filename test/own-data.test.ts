import { describe, expect, test } from 'vitest';
import { edit } from '../src/engine/edit';
import { tableOf, truthFormulas } from '../src/engine/inverse/truth';
import { isShown } from '../src/engine/resolve';
import { run } from '../src/engine/run';
import { toCsv } from '../src/io/export/csv';
import { figureTable } from '../src/io/export/figure-table';
import { sampleMeasurements } from '../src/io/export/result-tables';
import { inspectTable } from '../src/io/inspect-table';
import { eachStudy } from './support/studies';

describe.each(eachStudy.filter(([, { study }]) => tableOf(study)))('%s', (_, runnable) => {
  const { study } = runnable;
  const { parameter } = tableOf(study);

  test.each(study.examples.map(({ id }) => id))('%s reads its own exported data, and can drop its truth', (example) => {
    const original = run(runnable, { example });
    if (!isShown(parameter, original.values)) return;
    const figures = original.figures();
    const exported = toCsv(figureTable(figures.find(({ id }) => id === 'data')));
    const { measurements, fault } = inspectTable(exported, parameter.columns);
    expect([fault, measurements]).toEqual([undefined, sampleMeasurements(figures, parameter.columns)]);

    const measured = edit(study, { example }, { measurements }).scene;
    const { values, metrics } = run(runnable, measured);
    const emptied = Object.fromEntries(truthFormulas(study, values).map((name) => [name, '']));
    const blind = run(runnable, edit(study, measured, emptied).scene);
    expect(Object.keys(blind.metrics).filter((name) => name.startsWith('error'))).toEqual([]);
    const sameChoice = ['rule', 'bound'].every((name) => blind.values[name] === values[name]);
    if (sameChoice && values.rule !== 'apriori') expect(blind.metrics.residual).toBe(metrics.residual);
  });
});
