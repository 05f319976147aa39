import { Component, type ReactNode } from 'react';
import { RELOAD } from '../store/notices';
import { isFailedDownload } from './failed-downloads';
import './offline.css';

/** Stands in for a part of the page that could not be fetched. Any other fault is passed on. */
export class DownloadBoundary extends Component<{ name: string; children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (!error) return this.props.children;
    if (!isFailedDownload(error)) throw error;
    return (
      <p className="message warning not-loaded">
        {this.props.name} could not be loaded.
        <button type="button" className="link-button" onClick={RELOAD.perform}>
          {RELOAD.label}
        </button>
      </p>
    );
  }
}
