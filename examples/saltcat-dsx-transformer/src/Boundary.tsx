import { Component } from 'react';
import type { ReactNode } from 'react';
import { Outlet, useLocation } from 'react-router';

type Failure = Error & { outdated?: boolean };

class Catch extends Component<{ page: string; children: ReactNode }, { error?: Failure }> {
  state: { error?: Failure } = {};

  static getDerivedStateFromError(error: Failure) {
    return { error };
  }

  componentDidCatch(error: Failure) {
    // The server has a newer build than this tab.
    if (error.outdated) location.reload();
  }

  componentDidUpdate({ page }: { page: string }, { error }: { error?: Failure }) {
    if (error && page !== this.props.page) this.setState({ error: undefined });
  }

  render() {
    return this.state.error ? <p role="alert">Something went wrong.</p> : this.props.children;
  }
}

export function Boundary() {
  return (
    <Catch page={useLocation().key}>
      <Outlet />
    </Catch>
  );
}
