'use client';

import '#controls-styles';
import { createElement, type ReactElement } from 'react';
import type { FlowLook } from '../../controls/progress/flow/options.js';
import type { FlowData } from '../../controls/progress/flow/reply.js';
import { FlowProgress as Flow } from '../../react/flow-progress.js';

export type TFlowProgressVariant = NonNullable<FlowLook['variant']>;
export type TFlowProgressColorScheme = NonNullable<FlowLook['colorScheme']>;
export type TFlowProgressData = Required<FlowData>;
export type TFlowProgressStatus = FlowData['status'];

export interface TFlowProgressProps {
  baseUrl: string;
  flowId: string | null;
  flowTitle: string | null;
  successMessage: string;
  failedMessage: string;
  /** In ms. Default 5000. */
  interval?: number;
  progressBar?: boolean;
  /** `modal` is the content for a dialog of your own. */
  variant?: TFlowProgressVariant;
  colorScheme?: TFlowProgressColorScheme;
  onSuccess?: () => void;
  onFailed?: () => void;
  onFinish?: () => void;
}

/** Shows a long job on a server, from its start until its result is dismissed. */
export function FlowProgress({
  onSuccess,
  onFailed,
  onFinish,
  ...props
}: TFlowProgressProps): ReactElement {
  return createElement(Flow, {
    ...props,
    opensDialog: false,
    // These get no argument, which matters to a function that has an optional one.
    onSuccess: () => onSuccess?.(),
    onFailed: () => onFailed?.(),
    onFinish: () => onFinish?.(),
  });
}
