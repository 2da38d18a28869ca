import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import { saveMeasurement } from '../../storage/measuring.ts';
import { type Progress, runMeasurement, type Subject } from './run.ts';

export interface Run {
  /** Present while it runs. */
  progress: Progress | undefined;
  error: Error | null;
  start(withResources: boolean): void;
  end(outcome: 'keep' | 'discard'): void;
}

export const measurementKey = (subjectId: string): string[] => ['measurement', subjectId];

export function useRun(subject: Subject): Run {
  const client = useQueryClient();
  const control = useRef<AbortController>(undefined);
  const [progress, setProgress] = useState<Progress>();
  const running = useMutation({
    async mutationFn(withResources: boolean) {
      const { signal } = (control.current = new AbortController());
      const measurement = await runMeasurement(subject, { withResources, signal, onProgress: setProgress });
      if (!measurement || signal.reason === 'discard') return;
      // It is shown even if storage is too full to keep it.
      client.setQueryData(measurementKey(subject.id), measurement);
      await saveMeasurement(measurement);
    },
  });
  // A run that outlived its screen would take the worker from the next project.
  useEffect(() => () => control.current?.abort('discard'), []);
  return {
    progress: running.isPending ? progress : undefined,
    error: running.error,
    start: running.mutate,
    end: (outcome) => control.current?.abort(outcome),
  };
}
