import { useEffect, useRef, useState } from "react";
import type { Inputs } from "../../studies/framework/study";

/** A pause in typing. */
const SETTLE_MS = 250;

/** Trails a value while it keeps changing, so that half-typed entries are not judged. */
export function useSettled<T>(value: T): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

export interface Derived<T> {
  readonly read: ReadonlyMap<string, unknown>;
  readonly result: T;
}

/** Computes again only when an input that it read has changed: typing a name must not re-read 100,000 rows. */
export function derive<T>(last: Derived<T> | undefined, inputs: Inputs, compute: (inputs: Inputs) => T): Derived<T> {
  if (last && [...last.read].every(([name, value]) => inputs[name] === value)) return last;
  const read = new Map<string, unknown>();
  const watched = new Proxy(inputs, {
    get(target, name: string) {
      read.set(name, target[name]);
      return target[name];
    },
  });
  return { read, result: compute(watched) };
}

export function useDerived<T>(inputs: Inputs, compute: (inputs: Inputs) => T): T {
  const last = useRef<Derived<T>>(undefined);
  last.current = derive(last.current, inputs, compute);
  return last.current.result;
}
