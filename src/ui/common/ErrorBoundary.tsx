import { Component, type ReactNode } from 'react';

interface Props {
  /** What failed, as the subject of a sentence. */
  name: string;
  /** The children are tried again when this changes. */
  retryOn?: unknown;
  children: ReactNode;
}

/** Keeps a fault in one view from taking the page with it. */
export class ErrorBoundary extends Component<Props, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override componentDidUpdate({ retryOn }: Props): void {
    if (this.state.error && retryOn !== this.props.retryOn) this.setState({ error: undefined });
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return (
      <p role="alert" className="message fault">
        {this.props.name} could not be shown ({String(this.state.error)}). Reloading the page keeps your place.
      </p>
    );
  }
}
