export { inputAdjacency, outputAdjacency } from './adjacency.ts';
export {
  INSERTION_ORDERS,
  type Conversion,
  type ConvertOptions,
  type InsertionOrder,
  type Shape,
} from './conversion.ts';
export { appendRows, convert } from './convert.ts';
export { describeShape } from './describe.ts';
export { inputIncidence, outputIncidence } from './incidence.ts';
export { writeOutput } from './write-output.ts';
