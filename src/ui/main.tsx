import { createRoot } from 'react-dom/client';
import './theme/base.css';
import { App } from './app/App';
import { loadPlotly } from './figures/plotly/load';
import { followAddress } from './store/address';
import { notifyOfFailedDownload } from './store/notices';
import { startSolving } from './store/solving';
import { followSystemTheme } from './theme/theme';

followSystemTheme();
startSolving();
loadPlotly('scatter').catch(notifyOfFailedDownload);
void followAddress();

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
