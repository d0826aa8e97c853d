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
import { readInput } from '../../input.ts';
import type { Io } from '../../io.ts';
import { fromOne, numberText, printJson } from '../../json.ts';
import { optionsOf, printLines, vectorText, workCommand, type WorkFlags } from './common.ts';

const setText = (indices: readonly number[]) => `{${fromOne(indices).join(', ')}}`;

function countLines({ dimension, fVector }: FaceCounts): string[] {
  return [dimension < 0 ? 'empty' : `dimension ${dimension}`, `f-vector (${fVector.join(', ')})`];
}

function faceLines({ faces, arithmetic }: FaceLattice): string[] {
  return faces.map(({ dimension, bounded, point, inputRows, below }, position) => {
    if (!point) return `face ${position + 1}: empty`;
    return (
      `face ${position + 1}: dimension ${dimension}${bounded ? '' : ', unbounded'}, rows ${setText(inputRows)}, ` +
      `point ${vectorText(point, arithmetic)}, covers faces ${setText(below)}`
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

function volumeLines(result: Volume): string[] {
  const { arithmetic, dimension, status } = result;
  const flat = result.volume?.num === 0n && dimension >= 0 ? [`flat, of dimension ${dimension}`] : [];
  return [
    `volume ${result.volume ? numberText(result.volume, arithmetic) : 'infinite'}`,
    ...flat,
    status === 'bounded' ? `centroid ${vectorText(result.centroid, arithmetic)}` : status,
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

function fanLines(fan: NormalFan): string[] {
  const { arithmetic, rays, lines, cones } = fan;
  if (cones.length === 0) return ['empty'];
  return [
    ...rays.map((ray, i) => `ray ${i + 1}: ${vectorText(ray, arithmetic)}`),
    ...lines.map((line) => `line: ${vectorText(line, arithmetic)}`),
    ...conesOf(fan).map(
      (cone) =>
        `cone of dimension ${cone.dimension}: rays ${setText(cone.rays)}, greatest at ${vectorText(cone.point, arithmetic)}`,
    ),
  ];
}

export function registerFaces(program: Command, io: Io): void {
  workCommand(program, 'faces', 'count or list the faces')
    .option('--list', 'every face, with its rows, a point inside it and its place in the face lattice')
    .action(async (file: string, flags: WorkFlags & { list?: boolean }) => {
      const { representation } = await readInput(file, flags, io);
      if (!flags.list) {
        const counts = countFaces(representation, optionsOf(flags, io));
        return flags.json ? printJson(io, counts) : printLines(io, countLines(counts), counts.arithmetic);
      }
      const lattice = faceLattice(representation, optionsOf(flags, io));
      if (flags.json) printJson(io, { ...lattice, faces: lattice.faces.map(faceJson) });
      else printLines(io, [...countLines(lattice), ...faceLines(lattice)], lattice.arithmetic);
    });

  workCommand(program, 'volume', 'find the volume and the centroid').action(
    async (file: string, flags: WorkFlags) => {
      const { representation } = await readInput(file, flags, io);
      const result = volume(representation, optionsOf(flags, io));
      if (flags.json) printJson(io, { centroid: null, ...result });
      else printLines(io, volumeLines(result), result.arithmetic);
    },
  );

  workCommand(program, 'normal-fan', 'list, for each face, the objectives that are greatest on it').action(
    async (file: string, flags: WorkFlags) => {
      const { representation } = await readInput(file, flags, io);
      const fan = normalFan(representation, optionsOf(flags, io));
      const { arithmetic, rays, lines } = fan;
      if (!flags.json) return printLines(io, fanLines(fan), arithmetic);
      const cones = conesOf(fan).map((cone) => ({ ...cone, rays: fromOne(cone.rays) }));
      printJson(io, { arithmetic, rays, lines, cones });
    },
  );
}
