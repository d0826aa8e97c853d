import { INSERTION_ORDERS } from '../../../../engine/convert/conversion.ts';
import { traceConversion, type NamedOrder } from '../../../../engine/convert/trace.ts';
import type { Session } from '../../../core/worker/session.ts';

/** For each order. */
const LIMIT = { work: 100_000_000, size: 20_000 };
const MAX_SAMPLES = 200;

export interface OrderCurve {
  readonly order: NamedOrder;
  /** Rows inserted, and the size then. A long run keeps the largest of each stretch, and its last. */
  readonly samples: readonly (readonly [rows: number, size: number])[];
  readonly peak: number;
  readonly finished: boolean;
}

export interface OrderComparison {
  readonly rows: number;
  readonly curves: readonly OrderCurve[];
  readonly limit: typeof LIMIT;
}

function thinned(sizes: readonly number[]): OrderCurve['samples'] {
  const stride = Math.ceil(sizes.length / MAX_SAMPLES);
  const samples: [number, number][] = [];
  for (let start = 0; start < sizes.length; start += stride) {
    const stretch = sizes.slice(start, start + stride);
    const most = Math.max(...stretch);
    samples.push([start + stretch.indexOf(most) + 1, most]);
  }
  if ((samples.at(-1)?.[0] ?? 0) < sizes.length) samples.push([sizes.length, sizes[sizes.length - 1]]);
  return samples;
}

export function compareOrders({ input }: Session): OrderComparison {
  const curves = INSERTION_ORDERS.filter((order) => order !== 'auto').map((order) => {
    const { insertions, conversion } = traceConversion(input, order, {
      work: LIMIT.work,
      limits: { rays: LIMIT.size },
    });
    const samples = thinned(insertions.map(({ size }) => size));
    return {
      order,
      samples,
      peak: Math.max(0, ...samples.map(([, size]) => size)),
      finished: conversion !== undefined,
    };
  });
  return { rows: input.rows.length, curves, limit: LIMIT };
}
