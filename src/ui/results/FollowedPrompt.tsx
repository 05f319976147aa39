import { Lightbulb, X } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { IconButton } from '../common/IconButton';
import { dropPrompt } from '../store/actions';
import { useExplorer } from '../store/explorer';
import { RichText } from '../text/RichText';

/** Keeps what to look for above the figures that it speaks of. */
export function FollowedPrompt(): ReactElement | undefined {
  const prompt = useExplorer((now) => now.prompt);
  useEffect(() => {
    if (prompt) window.scrollTo({ top: 0 });
  }, [prompt]);
  return (
    prompt && (
      <div className="followed-prompt" role="status">
        <Lightbulb aria-hidden />
        <RichText text={prompt.text} />
        <IconButton icon={X} label="Dismiss the prompt" onClick={dropPrompt} />
      </div>
    )
  );
}
