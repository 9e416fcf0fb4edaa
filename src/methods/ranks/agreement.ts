// An error that one rank meets must reach the others, or they would wait for it for ever.
import { FlowError, InputError } from "../../case/errors";
import { type Ranks, share } from "./ranks";

const KINDS = { InputError, FlowError, Error };
const agreed = new WeakSet<object>();

function isExpected(error: unknown): error is Error {
  return Object.values<unknown>(KINDS).includes((error as Error)?.constructor);
}

/** Whether all ranks are throwing this error. After any other, the ranks are out of step and can only be aborted. */
export function isAgreed(ranks: Ranks, error: unknown): boolean {
  return ranks.count === 1 || agreed.has(error as object);
}

/** Collective. If any rank gives an error, all throw that of the first such rank. */
export function agree(ranks: Ranks, error: Error): never;
export function agree(ranks: Ranks, error?: unknown): void;
export function agree(ranks: Ranks, error?: unknown): void {
  if (error !== undefined && (ranks.count === 1 || !isExpected(error) || isAgreed(ranks, error))) throw error;
  const first = -ranks.largest([error ? -ranks.rank : -ranks.count])[0];
  if (first === ranks.count) return;
  const own = error as Error | undefined;
  const told = share(ranks, own && { ...own, name: own.name, message: own.message, stack: own.stack }, first);
  const copy = Object.assign(Object.create(KINDS[told.name as keyof typeof KINDS].prototype), told);
  agreed.add(copy);
  throw copy;
}

/** Collective. Does some work that involves no other rank, and fails on all ranks if it fails on any. */
export function together<Result>(ranks: Ranks, work: () => Result): Result {
  let result!: Result;
  try {
    result = work();
  } catch (error) {
    agree(ranks, error);
  }
  agree(ranks);
  return result;
}

export async function togetherAsync<Result>(ranks: Ranks, work: () => Promise<Result>): Promise<Result> {
  const result = await work().catch((error: unknown) => agree(ranks, error));
  agree(ranks);
  return result as Result;
}

/** For an error that follows from what all ranks know alike, so that all throw it. */
export function commonError<Kind extends Error>(error: Kind): Kind {
  agreed.add(error);
  return error;
}
