import { Component, type ReactNode } from 'react';
import { messageOf } from '../parts/messages.js';

/** Keeps the masthead, and says what happened, when a page cannot be fetched or breaks. */
export class PageBoundary extends Component<{ children: ReactNode }, { problem?: string }> {
  override state: { problem?: string } = {};

  static getDerivedStateFromError(error: unknown): { problem: string } {
    return { problem: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.problem === undefined) return this.props.children;
    return (
      <main className="mishap">
        <h1>This page did not open</h1>
        <p>If the Workbench has stopped, start it again. The address still holds your settings.</p>
        <p className="caption" role="alert">
          {this.state.problem}
        </p>
        <button className="button primary" onClick={() => location.reload()}>
          Try again
        </button>
      </main>
    );
  }
}
