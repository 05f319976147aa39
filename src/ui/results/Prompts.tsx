import { ArrowRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { followPrompt } from '../store/actions';
import { useExplorer } from '../store/explorer';
import { Label } from '../text/Label';
import { RichText } from '../text/RichText';

export function Prompts(): ReactElement {
  const prompts = useExplorer(({ study }) => study.prompts);
  const followed = useExplorer(({ prompt }) => prompt);
  return (
    <section className="prompts" aria-label="Try this">
      <h2 className="group-title">Try this</h2>
      <ul>
        {prompts.map((prompt) => (
          <li key={prompt.title} data-followed={prompt === followed}>
            <button type="button" onClick={() => followPrompt(prompt)}>
              <span>
                <Label text={prompt.title} />
              </span>
              <ArrowRight aria-hidden />
            </button>
            <RichText text={prompt.text} />
          </li>
        ))}
      </ul>
    </section>
  );
}
