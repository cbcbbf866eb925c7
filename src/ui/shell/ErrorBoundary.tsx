import { Component, type ReactNode } from "react";
import { messageOf } from "../bridge/bridge";
import { Button } from "../kit/Button";
import { ViewFailure } from "../kit/Failure";
import { translator } from "../state/preferences";

interface State {
  readonly failure: string | null;
}

/** Keeps an error in one view from blanking the page. */
export class ErrorBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = { failure: null };

  static getDerivedStateFromError(error: unknown): State {
    return { failure: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === null) return this.props.children;
    const retry = (
      <Button onPress={() => this.setState({ failure: null })}>{translator.t("page:common.retry")}</Button>
    );
    return <ViewFailure message={this.state.failure} actions={retry} />;
  }
}
