import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../common/IconButton';
import { dismiss, useNotices } from '../store/notices';

const MOST_DETAILS = 6;

export function Notices(): ReactElement {
  const notices = useNotices((now) => now.notices);
  return (
    <div className="notices" aria-live="polite">
      {notices.map(({ topic, text, details = [], action }) => (
        <div key={topic} className="notice" role="alert" data-notice={topic}>
          <div>
            <p>{text}</p>
            {details.length > 0 && (
              <ul>
                {details.slice(0, MOST_DETAILS).map((detail, index) => (
                  <li key={index}>{detail}</li>
                ))}
                {details.length > MOST_DETAILS && <li>and {details.length - MOST_DETAILS} more</li>}
              </ul>
            )}
          </div>
          {action && (
            <button type="button" className="button primary" onClick={action.perform}>
              {action.label}
            </button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(topic)} />
        </div>
      ))}
    </div>
  );
}
