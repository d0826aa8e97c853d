import { MentionChips } from '../../parts/Chips.tsx';
import { Fact, Facts, Note, Section } from '../../parts/parts.tsx';
import type { GraphChoice, GraphFacts } from './worker/graph.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { count } from '../../../engine/formats/words.ts';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import styles from './graph.module.css';

const MAX_BARS = 12;
const MAX_STOPS = 24;

function Degrees({ degrees }: Required<Pick<GraphFacts, 'degrees'>>) {
  const [[least], [most]] = [degrees[0], degrees[degrees.length - 1]];
  const commonest = Math.max(...degrees.map(([, nodes]) => nodes));
  return (
    <>
      {least === most ? `all ${count(least)}` : `${count(least)} to ${count(most)}`}
      {least < most && degrees.length <= MAX_BARS && (
        <ul className={styles.bars}>
          {degrees.map(([degree, nodes]) => (
            <li key={degree} aria-label={`${count(nodes)} of degree ${degree}`}>
              <span>{degree}</span>
              <span>
                <i style={{ width: `${(70 * nodes) / commonest}%` }} />
                {count(nodes)}
              </span>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

function Numbers({ facts, choice }: { readonly facts: GraphFacts; readonly choice: GraphChoice }) {
  const { nodes, rays, lines, edges, weakEdges, degrees, diameter, path } = facts;
  const ofFacets = choice.kind === 'H';
  return (
    <>
      <Facts>
        <Fact name={ofFacets ? 'Facets' : lines > 0 ? 'Minimal faces' : 'Vertices'}>{count(nodes)}</Fact>
        {rays > 0 && <Fact name="Rays">{count(rays)}</Fact>}
        {edges && (
          <Fact name={ofFacets ? 'Ridges' : 'Edges'}>
            {edges.unbounded > 0
              ? `${count(edges.bounded)} bounded, ${count(edges.unbounded)} unbounded`
              : count(edges.bounded)}
          </Fact>
        )}
        {weakEdges !== undefined && (
          <Fact name="Weak pairs">
            {weakEdges === null ? 'too many to count' : `${count(weakEdges)} more`}
          </Fact>
        )}
        {degrees && (
          <Fact name="Degrees">
            <Degrees degrees={degrees} />
          </Fact>
        )}
        {diameter && (
          <Fact name="Diameter">
            {!diameter.connected
              ? 'infinite: the graph is not connected'
              : diameter.atLeast === diameter.atMost
                ? diameter.atLeast
                : `between ${diameter.atLeast} and ${diameter.atMost}`}
          </Fact>
        )}
        {path && path.length > 2 && (
          <Fact name="Along">
            <MentionChips
              mentions={{
                total: path.length,
                shown: path
                  .slice(0, MAX_STOPS)
                  .map(({ name, label, target }) => ({ target, text: { exact: name ?? label } })),
              }}
            />
          </Fact>
        )}
      </Facts>
      {nodes > 0 && !edges && <Note>There are too many nodes to count the edges here.</Note>}
      {rays > 0 && <Note>A degree counts unbounded edges too. The diameter is along bounded ones.</Note>}
      {lines > 0 && !ofFacets && (
        <Note>
          With {count(lines, 'line')} in it, the set has no vertex. This is the graph of a section across{' '}
          {lines === 1 ? 'it' : 'them'}.
        </Note>
      )}
    </>
  );
}

export function GraphNumbers({ choice }: { readonly choice: GraphChoice }) {
  const drawn = useAnswer('graphs.graphDiagram', choice);
  // A graph that is drawn brings its numbers along. Those of a larger one come after the refusal to draw it.
  const isRefused = drawn.fresh !== undefined && 'refusal' in drawn.fresh;
  const counted = useAnswer('graphs.graphFacts', isRefused ? choice : null);
  const facts = drawn.value && 'facts' in drawn.value ? drawn.value.facts : counted.value;
  return (
    <>
      <WorkStatus answer={isRefused ? counted : drawn} name="The graph" />
      <Section stale={drawn.stale}>{facts && <Numbers {...{ facts, choice }} />}</Section>
    </>
  );
}
