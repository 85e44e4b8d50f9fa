import { useContext, useEffect, useEffectEvent } from 'react';
import type { Topics } from '../store/topics.ts';
import { RuntimeContext, useStore } from './contexts.ts';

/** Listens to a topic for as long as the component is mounted. */
export function useTopic<Name extends keyof Topics>(
  topic: Name,
  listener: (message: Topics[Name]) => void,
): void {
  const { subscribe } = useStore();
  useContext(RuntimeContext)?.noteTopic?.(topic);
  const hear = useEffectEvent(listener);
  useEffect(() => subscribe(topic, (message) => hear(message)), [subscribe, topic]);
}
