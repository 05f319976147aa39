// A user's program. package.spec.ts type-checks it against the installed package, bundles it, and runs it in Node and in a page.
import * as fracscope from 'fracscope';

export async function useEverything(): Promise<Record<string, unknown>> {
  const request: fracscope.StudyRequest = await fracscope.readLink('#/caputo-ode?alpha=0.3&nt=64');
  const report = await fracscope.runStudy(request, { figures: true });
  const [figure]: fracscope.Figure[] = report.figures;
  const measurements = 'x,g\n0,0\n0.25,0.07\n0.5,0.1\n0.75,0.07\n1,0';
  const measured = await fracscope.runStudy({ study: 'source-landweber', set: { measurements, delta: 0.01 } });
  const options: fracscope.RegularisationOptions = { method: 'tikhonov', reg: 4 };
  const real: number = fracscope.mittagLeffler(0.5, 1, -30);
  const complex: fracscope.Complex = fracscope.mittagLeffler(1, 1, { re: 0, im: 1 });
  // @ts-expect-error The types are not `any`: they know that an example's id is text.
  const refusal: unknown = await fracscope.runStudy({ study: 'caputo-ode', example: 1 }).catch((error) => error);
  return {
    studies: (await fracscope.listStudies()).map(({ id }) => id),
    title: (await fracscope.describeStudy('mittag-leffler')).title,
    errorMax: report.metrics.errorMax,
    points: figure.kind === 'curves' && figure.series[0].x.length,
    link: await fracscope.writeLink(request),
    measurements: (await fracscope.readLink(measured.link)).set.measurements === measurements,
    solution: fracscope.factorMatrix([[2]]).solve([8], options).solution[0],
    real,
    imaginary: complex.im,
    refused: refusal instanceof fracscope.InputError && refusal.parameter,
  };
}
