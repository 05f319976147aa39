import { ChevronDown, Moon, Sun } from 'lucide-react';
import { lazy, useState, type ReactElement } from 'react';
import { CATEGORIES } from '../../engine/study';
import { Deferred } from '../common/Deferred';
import { IconButton } from '../common/IconButton';
import { ExportButton } from '../export/ExportButton';
import { PresentButton } from '../present/PresentButton';
import { ShareButton } from '../share/ShareButton';
import { useExplorer } from '../store/explorer';
import { toggleTheme, useTheme } from '../theme/theme';

const Gallery = lazy(() => import('../gallery/Gallery'));

export function Header(): ReactElement {
  const { title, category } = useExplorer(({ study }) => study);
  const dark = useTheme(({ theme }) => theme === 'dark');
  const [browsing, setBrowsing] = useState(false);
  return (
    <header className="top-bar">
      <span className="brand">
        <img src="icon.svg" alt="" width={26} height={26} />
        <span>Fracscope</span>
      </span>
      <button
        type="button"
        className="study-menu"
        aria-haspopup="dialog"
        aria-label={`Studies: ${title}`}
        onClick={() => setBrowsing(true)}
      >
        <span className="category">{CATEGORIES[category]}</span>
        <span className="title">{title}</span>
        <ChevronDown aria-hidden />
      </button>
      <div className="top-actions">
        <PresentButton />
        <ExportButton />
        <ShareButton />
        <IconButton
          icon={dark ? Sun : Moon}
          label={dark ? 'Switch to the light theme' : 'Switch to the dark theme'}
          onClick={toggleTheme}
        />
      </div>
      {browsing && (
        <Deferred name="The gallery">
          <Gallery onClose={() => setBrowsing(false)} />
        </Deferred>
      )}
    </header>
  );
}
