import { useState } from 'react';
import type { Shape } from '../../../engine/convert/conversion.ts';
import { range } from '../../../engine/numbers/row-sets.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { Main } from '../../parts/cells.tsx';
import { Line, Note } from '../../parts/parts.tsx';
import { RowList } from '../../parts/RowList.tsx';
import { usePaging } from '../../parts/use-paging.ts';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Select } from '../../ui/fields.tsx';
import { facesInWords, type FVector } from './face-words.ts';

function Listed({ shape, dimension }: { readonly shape: Shape; readonly dimension: number }) {
  // The least faces and the facets are read off the conversion at hand. Any others take a search.
  const lane = dimension === shape.lines || dimension === shape.dimension - 1 ? 'conversion' : 'extra';
  const size = useAnswer('faces.size', dimension, lane);
  const paging = usePaging(typeof size.value === 'number' ? size.value : 0);
  const page = useAnswer('faces.list', paging.total > 0 ? { dimension, ...paging.window } : null, lane);
  const ofInequalities = useAnswer('text.outline', undefined).value?.kind !== 'V';
  const points = shape.lines > 0 ? 'Points' : dimension === 0 ? 'Vertex' : 'Vertices';
  const columns = (
    <>
      <Main>{ofInequalities ? 'Tight rows' : 'Facets'}</Main>
      <Main>{shape.rays > 0 && dimension > shape.lines ? `${points} and rays` : points}</Main>
    </>
  );
  return (
    <>
      <WorkStatus answer={size} name="The search for these faces" />
      {typeof size.value === 'object' && <Note>{size.value.refusal}</Note>}
      <RowList label="The faces" targetOf={({ target }) => target} {...{ paging, page, columns }}>
        {({ generators, inequalities }) => (
          <>
            <Main>{inequalities}</Main> <Main>{generators}</Main>
          </>
        )}
      </RowList>
      {paging.total > 0 && (
        <Note>
          {ofInequalities
            ? 'Vertices are numbered as under Result, and rows as in the text.'
            : 'Vertices are numbered as in the text, and facets as under Result.'}
        </Note>
      )}
    </>
  );
}

/** The faces of one dimension, each by what is tight on it and what spans it. */
export function FaceList({ shape, fVector }: { readonly shape: Shape; readonly fVector: FVector }) {
  const [chosen, choose] = useState<number>();
  const dimensions = range(shape.dimension).slice(shape.lines);
  const dimension = dimensions.find((k) => k === chosen) ?? shape.dimension - 1;
  const options = dimensions.map((k) => ({
    value: String(k),
    label: `Dimension ${k}: ${facesInWords(fVector, k)}`,
  }));
  return (
    <>
      <Line>
        <Select
          label="Faces to list"
          value={String(dimension)}
          options={options}
          onChange={(k) => choose(Number(k))}
        />
      </Line>
      <Listed key={dimension} {...{ shape, dimension }} />
    </>
  );
}
