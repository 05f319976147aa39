import { describeStudy, type StudyDescription } from '../engine/describe';
import { CATEGORIES } from '../engine/study';
import { loadAllStudies, loadStudy } from '../studies/catalogue';
import { readArguments } from './arguments';
import { alignColumns } from './columns';

type Summary = Pick<StudyDescription, 'id' | 'category' | 'title' | 'question'>;

function catalogueText(studies: Summary[]): string {
  const sections = Object.entries(CATEGORIES).map(([key, heading]) => {
    const rows = studies.filter(({ category }) => category === key).map(({ id, question }) => [id, question]);
    return `${heading}\n${alignColumns(rows, '  ')}`;
  });
  return sections.join('\n\n');
}

function studyText({ id, title, question, examples, parameters, metrics }: StudyDescription): string {
  const parameterLines = parameters.map(({ name, label, help, allowed, default: usual, examples: only }) => {
    const where = only ? `; in ${only.join(', ')}` : '';
    return `  ${name} = ${usual === '' ? '(empty)' : usual}\n      ${label}: ${allowed}${where}. ${help}`;
  });
  return [
    `${id}: ${title}\n${question}`,
    `Examples\n${alignColumns(
      examples.map((example) => [example.id, example.title]),
      '  ',
    )}`,
    `Parameters\n${parameterLines.join('\n')}`,
    `Metrics\n${alignColumns(
      metrics.map(({ name, help }) => [name, help]),
      '  ',
    )}`,
  ].join('\n\n');
}

export async function list(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, { json: { type: 'boolean' } }, 1);
  if (positionals.length > 0) {
    const study = describeStudy(await loadStudy(positionals[0]));
    console.log(values.json ? JSON.stringify(study) : studyText(study));
  } else {
    const studies = (await loadAllStudies()).map(({ id, category, title, question }) => ({
      id,
      category,
      title,
      question,
    }));
    console.log(values.json ? JSON.stringify(studies) : catalogueText(studies));
  }
  return 0;
}
