import { Component, Suspense, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import { Notice } from './Notice.tsx';

interface BoundaryProps {
  /** Begins a sentence: "The picture". */
  readonly name: string;
  /** Shown while the part loads, and in its place if it fails. */
  readonly fallback?: ReactNode;
  readonly children: ReactNode;
}

/** Keeps a part that is loading, or has failed, from taking the page and the user's text with it. */
export class Boundary extends Component<BoundaryProps, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }

  override render() {
    const { name, fallback, children } = this.props;
    if (this.state.failure === undefined) return <Suspense fallback={fallback}>{children}</Suspense>;
    const retry = <Button onClick={() => this.setState({ failure: undefined })}>Try again</Button>;
    return (
      <>
        <Notice tone="danger" actions={retry}>
          {name} stopped working: {this.state.failure}
        </Notice>
        {fallback}
      </>
    );
  }
}
