import { FacetryError } from '../../errors.ts';

/** The little that is needed of a global which is in neither the language's types nor every host. */
declare const WebAssembly: {
  readonly Module: new (bytes: Uint8Array) => object;
  readonly Instance: new (module: object, imports?: object) => { readonly exports: unknown };
  readonly RuntimeError: new () => Error;
};

/** What every module of ../assembly exports. Growing the memory detaches each view of it. */
export interface Heap {
  readonly memory: { readonly buffer: ArrayBuffer };
  bytesInUse(): number;
}

export interface Global {
  readonly value: number;
}

/** A function that makes instances of a module. It throws if the host lacks or forbids WebAssembly SIMD. */
export function instancesOf(binary: () => readonly number[]): (imports?: object) => unknown {
  let compiled: object | undefined;
  return (imports) =>
    new WebAssembly.Instance((compiled ??= new WebAssembly.Module(Uint8Array.from(binary()))), imports)
      .exports;
}

/** A module traps only when its memory cannot grow. */
export function asLimit(error: unknown): unknown {
  return error instanceof WebAssembly.RuntimeError
    ? new FacetryError('limit', 'The conversion needs more memory than WebAssembly can have here.')
    : error;
}
