import { transferHandlers, type TransferHandler } from 'comlink';
import { Problem, type ProblemData } from '#core/problem.ts';

export { expose, proxy, transfer, wrap, type Remote } from 'comlink';

// Comlink would flatten a Problem to its English message. Both sides import this file, so it crosses whole.
const plain = transferHandlers.get('throw') as TransferHandler<{ value: unknown }, unknown>;
const keepingProblems: TransferHandler<{ value: unknown }, { problem?: ProblemData; other?: unknown }> = {
  canHandle: (value) => plain.canHandle(value),
  serialize(thrown) {
    if (thrown.value instanceof Problem) return [{ problem: thrown.value.data }, []];
    return [{ other: plain.serialize(thrown)[0] }, []];
  },
  deserialize({ problem, other }) {
    if (problem) throw new Problem(problem);
    return plain.deserialize(other);
  },
};
transferHandlers.set('throw', keepingProblems);
