import { findDenseConflict } from '../../../engine/analyze/dense-conflict.ts';
import { loadParser } from '../../../engine/formats/load-parser.ts';
import { suitsSparseSolver } from '../../../engine/lp/sparse/choice.ts';
import type { Progress } from '../../../engine/work.ts';
import type { Source } from '../transport/protocol.ts';
import { parseOptionsOf, Session } from './session.ts';

/** `createSession`, loading the other formats' readers and the sparse solver only if this text needs them. */
export async function loadSession(
  source: Source,
  onProgress?: (progress: Progress) => void,
  previous?: Session,
): Promise<Session> {
  const parse = await loadParser(source.text, parseOptionsOf(source.settings));
  const tools = { parse, findInfeasibleSubset: findDenseConflict };
  const session = new Session(source, tools, onProgress, previous);
  if (session.parsed.ok && suitsSparseSolver(session.input, session.options))
    tools.findInfeasibleSubset = (
      await import('../../../engine/analyze/infeasible-subset.ts')
    ).findInfeasibleSubset;
  return session;
}
