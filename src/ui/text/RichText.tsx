import { memo, type ReactElement, type ReactNode } from 'react';
import { Scrollable } from '../common/Scrollable';
import { Tex } from './Tex';

function inline(text: string): ReactNode[] {
  return text.split(/(\$[^$]+\$|`[^`]+`|\*\*[^*]+\*\*)/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    if (piece.startsWith('$')) return <Tex key={index} tex={piece.slice(1, -1)} />;
    return piece.startsWith('`') ? (
      <code key={index}>{piece.slice(1, -1)}</code>
    ) : (
      <strong key={index}>{inline(piece.slice(2, -2))}</strong>
    );
  });
}

function paragraph(text: string, key: string): ReactElement {
  const [lead, ...items] = `\n${text}`.split(/\n\s*- /);
  return (
    <div key={key} className="paragraph">
      {lead.trim() && <p>{inline(lead.trim())}</p>}
      {items.length > 0 && (
        <ul>
          {items.map((item, index) => (
            <li key={index}>{inline(item)}</li>
          ))}
        </ul>
      )}
    </div>
  );
}

/** Paragraphs, `- ` lists, `**bold**`, code and TeX. Everything else stays text. */
export const RichText = memo(function RichText({ text }: { text: string }): ReactElement {
  const blocks = text.split(/\$\$([^$]+)\$\$/).flatMap((piece, index) =>
    index % 2 === 1 ? (
      <Scrollable key={index} label="Equation">
        <Tex tex={piece} display />
      </Scrollable>
    ) : (
      piece.split(/\n\s*\n/).flatMap((block, number) => (block.trim() ? paragraph(block, `${index} ${number}`) : []))
    ),
  );
  return <div className="rich">{blocks}</div>;
});
