import { createRoot } from 'react-dom/client';
import './theme/base.css';
import { App } from './app/App';
import { loadPlotly } from './figures/plotly/load';
import { watchDownloads } from './offline/failed-downloads';
import { startOfflineUse } from './offline/start';
import { followAddress } from './store/address';
import { notifyOfFailedDownload } from './store/notices';
import { startSolving } from './store/solving';
import { followSystemTheme } from './theme/theme';

watchDownloads();
followSystemTheme();
startSolving();
loadPlotly('scatter').catch(notifyOfFailedDownload);
void followAddress();
void startOfflineUse();

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
