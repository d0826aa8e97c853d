import { Download } from 'lucide-react';
import { useLayoutEffect } from 'react';
import { Button } from '../../ui/Button.tsx';
import { Checkbox, Select } from '../../ui/fields.tsx';
import { Line, Section } from '../../parts/parts.tsx';
import { download } from '../../parts/TextActions.tsx';
import { setView, useStore } from '../../core/store.ts';
import { request } from '../../core/transport/client.ts';
import { chooseDiagram, DIAGRAMS, isGraph, useChoice, useGraphChoice } from './choice.ts';
import { GraphNumbers } from './GraphNumbers.tsx';
import { LatticeNumbers, MatrixNumbers } from './LatticeNumbers.tsx';
import { useShapeShown } from './use-shape-shown.ts';

const TITLES = {
  vertices: 'Vertex graph',
  facets: 'Facet graph',
  incidence: 'Incidence matrix',
  lattice: 'Face lattice',
};

/** Puts a diagram on the stage for as long as it is mounted, and tells its numbers. */
export function Diagrams() {
  useLayoutEffect(() => {
    useChoice.setState({ staged: true });
    return () => useChoice.setState({ staged: false });
  }, []);
  const { diagram } = useChoice();
  const choice = useGraphChoice();
  const shape = useShapeShown();
  const overShape = useStore(({ view }) => view.graph !== 'none');
  const save = async () => {
    const text = await (isGraph(diagram)
      ? request('graphs.dot', choice)
      : request('graphs.latticeDot', undefined));
    if (text !== undefined) download(text, 'dot');
  };
  return (
    <>
      <Line>
        <Select
          label="Diagram"
          value={diagram}
          options={DIAGRAMS.map((value) => ({ value, label: TITLES[value] }))}
          onChange={chooseDiagram}
        />
        {diagram !== 'incidence' && (
          <Button icon={Download} label="Download as .dot" onClick={() => void save()} />
        )}
      </Line>
      {diagram === 'incidence' ? (
        <MatrixNumbers />
      ) : diagram === 'lattice' ? (
        <LatticeNumbers />
      ) : (
        <GraphNumbers key={diagram} choice={choice} />
      )}
      <Section>
        {isGraph(diagram) && (
          <Checkbox checked={choice.weak} onChange={(weak) => setView({ weak })}>
            Weak adjacency: sharing {diagram === 'facets' ? 'a point' : 'a facet'}
          </Checkbox>
        )}
        <Checkbox checked={shape} onChange={(shape) => useChoice.setState({ shape })}>
          The shape too
        </Checkbox>
        {isGraph(diagram) && shape && (
          <Checkbox checked={overShape} onChange={(over) => setView({ graph: over ? diagram : 'none' })}>
            The graph over the shape
          </Checkbox>
        )}
      </Section>
    </>
  );
}
