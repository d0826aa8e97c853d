import { findInfeasibleSubset } from '../../../engine/analyze/infeasible-subset.ts';
import { parse } from '../../../engine/formats/parse.ts';
import type { Progress } from '../../../engine/work.ts';
import type { Source } from '../transport/protocol.ts';
import { Session } from './session.ts';

/** A session with every reader and solver. The queries of the first picture must do without this file. */
export function createSession(
  source: Source,
  onProgress?: (progress: Progress) => void,
  previous?: Session,
): Session {
  return new Session(source, { parse, findInfeasibleSubset }, onProgress, previous);
}
