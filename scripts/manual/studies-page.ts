import { describeStudy, type ParameterDescription, type StudyDescription } from '../../src/engine/describe';
import { evaluate, type Value } from '../../src/engine/parameter';
import { resolve } from '../../src/engine/resolve';
import { CATEGORIES, type Study } from '../../src/engine/study';
import { stateOf, writeLink } from '../../src/io/link/link';

const INTRODUCTION = `# Studies

Every study's examples, parameters and metrics, under the ids that links, the [command line](command-line.md) and the
[library](library.md) use. \`npm run docs\` writes this page from the definitions.

A parameter's default and limits are those of the first example that has it, and may follow other values. Each example
lists the defaults in which it differs. To open an example, add its link to the explorer's address.
[Formulas](formulas.md) and [tables of measurements](measurements.md) have pages of their own.`;

const plain = (text: string): string => text.replace(/[\\`*_<[$]/g, '\\$&');
const code = (value: Value): string => (value === '' ? 'empty' : `\`${value}\``);

function table(headings: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n');
}

function exampleRow(study: Study, { id, title, defaults }: StudyDescription['examples'][number]): string[] {
  const differing = Object.entries(defaults).map(([name, value]) => `${name} = ${code(value)}`);
  return [code(id), plain(title), differing.join(', '), code(writeLink(stateOf(study, { example: id, set: {} })))];
}

function parameterRow(parameter: ParameterDescription): string[] {
  const { name, label, help, allowed, options, examples } = parameter;
  const where = examples ? ` Only in ${examples.map(code).join(', ')}.` : '';
  const admitted = options?.map((option) => `${code(option.id)}: ${plain(option.label)}`).join('<br>');
  return [
    code(name),
    `**${plain(label)}.** ${plain(help)}${where}`,
    code(parameter.default),
    admitted ?? plain(allowed),
  ];
}

function section(study: Study): string[] {
  const { id, title, question, citation, examples, parameters, metrics } = describeStudy(study);
  const equation = evaluate(study.equation, resolve(study, { example: examples[0].id }).values);
  const doi = citation?.doi ? ` <https://doi.org/${citation.doi}>` : '';
  return [
    `## ${id}`,
    `**${plain(title)}.** ${plain(question)}`,
    `\`\`\`math\n${equation}\n\`\`\``,
    ...(citation ? [`Paper: ${plain(citation.text)}${doi}`] : []),
    table(
      ['Example', 'Title', 'Its own defaults', 'Link'],
      examples.map((example) => exampleRow(study, example)),
    ),
    table(['Parameter', 'Meaning', 'Default', 'Allowed'], parameters.map(parameterRow)),
    table(
      ['Metric', 'Meaning'],
      metrics.map(({ name, label, help }) => [code(name), `**${plain(label)}.** ${plain(help)}`]),
    ),
  ];
}

/** The text of docs/studies.md. */
export function studiesPage(studies: Study[]): string {
  const contents = studies.map(({ id, category, question }) => [
    `[${id}](#${id})`,
    CATEGORIES[category],
    plain(question),
  ]);
  const parts = [INTRODUCTION, table(['Study', 'Kind', 'Question'], contents), ...studies.flatMap(section)];
  return `${parts.join('\n\n')}\n`;
}
