import type { Axis, Value } from "./types";

/** A list, or its only element. */
type List<Element> = Element | readonly Element[];

/** An object whose `type` (or `method`) names a registry entry, which declares the other keys; or that name alone. */
type Entry = string | { readonly [key: string]: unknown };

/** An array of values, the bytes of a file, or the keys that docs/data-files.md lists. */
type DataInput = ArrayLike<unknown> | ArrayBuffer | { readonly [key: string]: unknown };

type StateInput = { readonly [variable: string]: Value | boolean | DataInput | undefined };

/**
 * A case as a user may write it: `Case` with its defaults left out and its shorthands allowed.
 * Wherever a number is wanted, a constant formula such as "5/3" will do.
 */
export interface CaseInput {
  name?: string;
  about?: string;
  source?: string;
  model?: string;
  parameters?: Readonly<Record<string, unknown>>;
  constants?: Readonly<Record<string, Value>>;
  data?: Readonly<Record<string, DataInput>>;
  eos?: Entry;
  materials?: Readonly<Record<string, Entry>>;
  gravity?: List<Value>;
  grid: { cells: List<Value>; lower?: List<Value>; upper?: List<Value>; geometry?: string };
  initial: List<StateInput>;
  boundaries?: string | StateInput | Partial<Record<Axis, List<string | StateInput>>>;
  scheme?: Entry;
  time: { start?: Value; end: Value; step?: Value };
  output?: {
    every?: Value;
    times?: List<Value>;
    checkpoint?: Value;
    checkpointMinutes?: Value;
    npy?: boolean;
    probes?: Readonly<Record<string, List<Value>>>;
    probeSteps?: Value;
    measured?: List<Entry>;
  };
  exact?: Entry;
}
