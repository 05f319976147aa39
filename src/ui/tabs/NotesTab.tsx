import type { ReactElement } from 'react';
import { useExplorer } from '../store/explorer';
import { Label } from '../text/Label';
import { RichText } from '../text/RichText';
import { Citation } from './Citation';

export function NotesTab(): ReactElement {
  const { notes, metrics, citation } = useExplorer(({ study }) => study);
  return (
    <article className="prose">
      {notes.map(({ heading, text }) => (
        <section key={heading}>
          <h2>{heading}</h2>
          <RichText text={text} />
        </section>
      ))}
      <h2>The numbers</h2>
      <dl className="glossary">
        {Object.entries(metrics).map(([name, { label, help }]) => (
          <div key={name}>
            <dt>
              <Label text={label} />
            </dt>
            <dd>
              <Label text={help} />
            </dd>
          </div>
        ))}
      </dl>
      {citation && <h2>Source</h2>}
      <Citation />
    </article>
  );
}
