import type { Command } from 'commander';
import {
  countFaces,
  faceLattice,
  normalFan,
  volume,
  type Face,
  type FaceCounts,
  type FaceLattice,
  type NormalFan,
  type Volume,
} from '../../../engine/index.ts';
import { arithmeticOf } from '../../flags.ts';
import { readInput } from '../../input.ts';
import type { Io } from '../../io.ts';
import { fromOne, printJson } from '../../json.ts';
import { coordinateKey, namesJson, rowKey } from '../../output.ts';
import { answerLines, byName, type Words } from '../../words.ts';
import { optionsOf, printLines, workCommand, type WorkFlags } from './common.ts';

const styleOf = (flags: WorkFlags) => ({ arithmetic: arithmeticOf(flags), decimals: flags.decimals });

const setText = (indices: readonly number[]) => `{${fromOne(indices).join(', ')}}`;

function countLines({ dimension, fVector }: FaceCounts): string[] {
  return [dimension < 0 ? 'empty' : `dimension ${dimension}`, `f-vector (${fVector.join(', ')})`];
}

function faceLines({ faces }: FaceLattice, words: Words): string[] {
  return faces.map(({ dimension, bounded, point, inputRows, below }, position) => {
    if (!point) return `face ${position + 1}: empty`;
    return (
      `face ${position + 1}: dimension ${dimension}${bounded ? '' : ', unbounded'}, rows ${setText(inputRows)}, ` +
      `point ${words.tuple(point)}, covers faces ${setText(below)}`
    );
  });
}

function faceJson(face: Face) {
  const { inputRows, outputRows, below, above } = face;
  return {
    ...face,
    inputRows: fromOne(inputRows),
    outputRows: fromOne(outputRows),
    below: fromOne(below),
    above: fromOne(above),
  };
}

function volumeLines(result: Volume, words: Words): string[] {
  const { dimension, status } = result;
  const flat = result.volume?.num === 0n && dimension >= 0 ? [`flat, of dimension ${dimension}`] : [];
  return [
    `volume ${result.volume ? words.number(result.volume) : 'infinite'}`,
    ...flat,
    status === 'bounded' ? words.pointLine('centroid', result.centroid) : status,
  ];
}

/** A cone is named by a point inside its face, where its objectives are greatest. */
function conesOf({ cones, lattice }: NormalFan) {
  return cones.map(({ face, dimension, rays }) => ({
    dimension,
    rays,
    point: lattice.faces[face].point ?? [],
  }));
}

function fanLines(fan: NormalFan, words: Words): string[] {
  const { rays, lines, cones } = fan;
  if (cones.length === 0) return ['empty'];
  return [
    ...rays.map((ray, i) => `ray ${i + 1}: ${words.tuple(ray)}`),
    ...lines.map((line) => `line: ${words.tuple(line)}`),
    ...conesOf(fan).map(
      (cone) =>
        `cone of dimension ${cone.dimension}: rays ${setText(cone.rays)}, greatest at ${words.tuple(cone.point)}`,
    ),
  ];
}

export function registerFaces(program: Command, io: Io): void {
  workCommand(program, 'faces', 'count or list the faces')
    .option('--list', 'every face, with its rows, a point inside it and its place in the face lattice')
    .action(async (file: string, flags: WorkFlags & { list?: boolean }) => {
      const model = await readInput(file, flags, io);
      if (!flags.list) {
        const counts = countFaces(model.representation, optionsOf(flags, io));
        return flags.json ? printJson(io, counts) : printLines(io, countLines(counts), counts.arithmetic);
      }
      const lattice = faceLattice(model.representation, optionsOf(flags, io));
      if (flags.json)
        return printJson(io, { ...lattice, faces: lattice.faces.map(faceJson), ...namesJson(model) });
      const text = (words: Words) => [...countLines(lattice), ...faceLines(lattice, words)];
      const key = () => byName([...(flags.decimals ? [] : coordinateKey(model)), ...rowKey(model)]);
      printLines(io, answerLines(model, styleOf(flags), text, key), lattice.arithmetic);
    });

  workCommand(program, 'volume', 'find the volume and the centroid').action(
    async (file: string, flags: WorkFlags) => {
      const model = await readInput(file, flags, io);
      const result = volume(model.representation, optionsOf(flags, io));
      if (flags.json) return printJson(io, { centroid: null, ...result, variables: model.variables });
      const text = (words: Words) => volumeLines(result, words);
      printLines(io, answerLines(model, styleOf(flags), text), result.arithmetic);
    },
  );

  workCommand(program, 'normal-fan', 'list, for each face, the objectives that are greatest on it').action(
    async (file: string, flags: WorkFlags) => {
      const model = await readInput(file, flags, io);
      const fan = normalFan(model.representation, optionsOf(flags, io));
      const { arithmetic, rays, lines } = fan;
      if (!flags.json) {
        const key = () => byName(flags.decimals ? [] : coordinateKey(model));
        return printLines(
          io,
          answerLines(model, styleOf(flags), (words) => fanLines(fan, words), key),
          arithmetic,
        );
      }
      const cones = conesOf(fan).map((cone) => ({ ...cone, rays: fromOne(cone.rays) }));
      printJson(io, { arithmetic, rays, lines, cones, variables: model.variables });
    },
  );
}
